package takt;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One small file for each reader other than JSON's. */
final class LegacySamples {
  private static final String IN2 = "3\n3\n6\n3\n1,2\n2,3\n-1,-1\n";
  private static final String CSPLIB = "3 1 3\n1\n2\n0 1 0\n1 1 1\n2 1 0\n";

  private LegacySamples() {}

  static List<DamagedFilesTest.Sample> all() {
    return List.of(
        one("salbp-2", Map.of("stations", "2"), IN2),
        one("stability-radius", Map.of(), IN2 + "3 1 2\n9\n2\n2 1\n"),
        one(
            "salbp-1",
            Map.of(),
            "<number of tasks>\n3\n<cycle time>\n9\n<task times>\n1 3\n2 6\n3 3\n<precedence relations>\n1,2\n<end>"),
        one("worker-albp", Map.of(), "3\nInf 4\n5 6\n2 3\n1 2\n-1 -1\n"),
        one(
            "two-sided-albp",
            Map.of(),
            "<number of tasks>\n2\n<mated-station number>\n2\n<task times>\n1 3\n2 6\n<task directions>\n1 L\n2 E\n<end>"),
        one(
            "setup-albp",
            Map.of(),
            "<number of tasks>\n2\n<cycle time>\n9\n<task times>\n1 3\n2 6\n<setup times forward>\n1,2:1\n<end>"),
        one(
            "mixed-model-albp",
            Map.of("stations", "2"),
            "Task,After,Time A,Time B\na,,2,4\nb,a,2,-\nDemand,,60%,40%\n"),
        one(
            "setup-albp",
            Map.of("stations", "2"),
            "Task,Time,After\na,2,\nb,4,a\n\nWorker,a,b\nAna,80%,x\nBo,,120%\n\nSetups\n,a,b\na,,1\nb,2,\n"),
        one("csp", Map.of(), CSPLIB),
        one(
            "blocking-flowshop",
            Map.of(),
            "number of jobs, number of machines, initial seed, upper bound and lower bound :\n2 2 7 9 8\nprocessing times :\n1 2\n3 4\n"),
        one(
            "psccp",
            Map.of(),
            "t = 2; c = 2; h = 1; r = 2; s = 3;\ncarriers = [| 1, 2, 1 | 2, 1, 0 |]; s_r = [3, 2];\nnum_demands = 1; d_t = [1]; d_c = [2]; d_qty = [1]; d_r = [2];\n"),
        one("crp", Map.of("lanes", "2"), "JOB_NUM,COLOR\n1,7\n2,8\n3,8\n4,7"),
        one(
            "crp-pbs",
            Map.of(),
            "1\n100\n10\n1\n2\n1\n1\n2\n2\n5\n1 1 1 2\n1 2 1 1\n1 1 2\n1 2 1\n1 1 1\n1 1.0\n"),
        one(
            "rsalbp-1",
            Map.of("stations", "2"),
            "Task;Time (s);Deviation (s);After;Station;Allowed;Together;Apart from\na;1,5;1;-;1;1-2;G;\nb;0:00:02;0;a;2;;G;c\nc;3;1;a, b;2;;;\n"),
        one(
            "cost-albp",
            Map.of("cycleTime", "9", "resourceCost", "2"),
            "Task,Time A,Time B,After,Resources\na,2,4,,press\nb,2,4,a,\n"),
        one(
            "csp-roadef",
            Map.of(),
            "Model,Demand,Colour,Roof (1/2),Frozen\nA,2,red,x,1\nB,1,blue,,2\n"),
        one(
            "robust-csp",
            Map.of(),
            "Model,Qty,Roof (1:2),Special,Plan X\nA,1,,,\nB,2,,x,0\nC,0,x,x,2\n"),
        one("mmsp-w", Map.of("cycleTime", "4"), "Model,Demand,m1,m2\nA,3,5,5\nB,1,4,4\n"),
        one("orv", Map.of(), "Model,Demand,Seat,Roof\nA,3,5,x\nB,1,4,\n"),
        one("crp", Map.of(), "Car,Colour,Lane,Position\n1,red,A,2\n2,blue,A,1\n"),
        one("rfap", Map.of("tables", "1"), "Car,Colours\n1,red\n2,blue;red\n"),
        one(
            "paint-emission",
            Map.of("lanes", "1"),
            "Car,Colour,Due,Weight\n1,red,1,2\n2,blue,1,3\n"),
        one(
            "crp-pbs",
            Map.of("lanes", "1", "laneCapacity", "1"),
            "Model,Demand,Body,Colour,Trim,Roof\nA,1,van,red,L,x\nB,1,van,red,M,\n"),
        several(
            "day.txt",
            "robust-csp",
            Map.of("day.txt", CSPLIB, "day_alternate_plans.txt", "2\n1\n2 0\n")),
        several(
            "vehicles.txt",
            "csp-roadef",
            Map.of(
                "vehicles.txt",
                    "Date;SeqRank;Ident;Paint Color;H1\n2003 38 4;1;001;2;1\n2003 38 5;1;007;1;0\n2003 38 5;2;008;2;1\n",
                "ratios.txt", "Ratio;Prio;Ident;\n1/2;1;H1;\n",
                "paint_batch_limit.txt", "limitation;\n2;",
                "optimization_objectives.txt", "rank;objective name;\n1;paint_color_batches;\n")));
  }

  private static DamagedFilesTest.Sample one(
      String problem, Map<String, String> fields, String text) {
    return DamagedFilesTest.sample("file.txt", problem, fields, text);
  }

  private static DamagedFilesTest.Sample several(
      String name, String problem, Map<String, String> files) {
    return new DamagedFilesTest.Sample(
        name,
        problem,
        Map.of(),
        files.entrySet().stream()
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey, file -> file.getValue().getBytes(StandardCharsets.UTF_8))),
        null);
  }
}
