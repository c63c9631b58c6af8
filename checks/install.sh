#!/usr/bin/env bash
# Installs the last commit from a clone, and uses it as a user would: the archive from a path with spaces and
# through a symlink, and the library from a small Maven project. It installs to your local Maven repository.
set -euo pipefail
source=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export XDG_CACHE_HOME=$work/cache

git clone -q "file://$source" clone
mvn -B -q -f clone/pom.xml -DskipTests install
ls clone/target/takt-sources.jar clone/target/takt-javadoc.jar

mkdir "my tools" path tmp
unzip -q clone/target/takt-*.zip -d "my tools"
home=$(echo "$work/my tools"/takt-*)
ln -s "$home/bin/takt" path/takt
export PATH=$work/path:$PATH TAKT_JAVA_OPTS=-Djava.io.tmpdir=$work/tmp
version=$(takt --version)
echo "$version"
takt solve "$home/instances/tables/seat-line.csv" --set stations=5 --confirm --out plan.xlsx | grep 'second opinion  *confirmed'
[ -z "$(ls -A tmp)" ]
for jar in "$home"/lib/*.jar; do
  name=$(basename "$jar")
  [[ $name == takt-* ]] || grep -q "\`${name%%-*}" "$home/THIRD-PARTY.md" || { echo "no licence for $name"; exit 1; }
done

mkdir -p user/src/main/java
cat > user/pom.xml <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>user</groupId><artifactId>user</artifactId><version>1</version>
  <properties><maven.compiler.release>17</maven.compiler.release></properties>
  <dependencies>
    <dependency><groupId>takt</groupId><artifactId>takt</artifactId><version>${version#takt }</version></dependency>
  </dependencies>
  <build><plugins>
    <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
    <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
    <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.11.0</version></plugin>
  </plugins></build>
</project>
POM
cat > user/src/main/java/Balance.java <<'JAVA'
import java.nio.file.Path;
import takt.*;

public class Balance {
  public static void main(String[] arguments) {
    Result result = Takt.solve(Takt.read(Path.of(arguments[0])), Settings.defaults().withConfirmation());
    System.out.println(result.status() + " " + result.objective().orElseThrow() + " " + result.confirmation().orElseThrow());
  }
}
JAVA
mvn -B -q -f user/pom.xml compile dependency:copy-dependencies
java -cp 'user/target/classes:user/target/dependency/*' Balance "$home/instances/salbp-2/door-line.json" | grep 'OPTIMAL 83 CONFIRMED'
echo "install: passed"
