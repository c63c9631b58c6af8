#!/usr/bin/env bash
# Makes the tables of results/ again from today's code, on a machine that does nothing else.
#
#   results/regenerate.sh DATA [PATTERN [OPTION...]]
#
# DATA is the root of the public data. PATTERN is a regular expression that picks tables by name, such as
# 'balancing/' or 'engines'. The options go to "takt bench", as in: --slurm --jobs 50 --sbatch=--mem=8G.
# The tables of the programs in checks/ are always made on this machine. PEERS holds the options of Java that name
# the peers' programs, as checks/peers/SideBySide.java describes.
#
# The work is kept in target/results, and the same command resumes it unless the code has changed.
set -euo pipefail
[ -d "${1:-}" ] || { sed -n '2,11s/^# \{0,1\}//p' "$0" >&2; exit 2; }
data=$(cd "$1" && pwd)
pattern=${2:-}
shift $(($# < 2 ? $# : 2))
cd "$(dirname "$0")/.."
work=target/results
failed=()

./takt --version >&2
code=$(find src/main/java src/main/resources -type f -print0 | sort -z | xargs -0 cat | cksum)
[ "$(cat $work/code 2>/dev/null)" = "$code" ] || rm -rf $work
mkdir -p $work
echo "$code" > $work/code
# The commands that the tables record then hold no path of this machine.
ln -sfn "$data" target/benchmarks

wanted() {
  [[ $1 =~ $pattern ]] && [ ! -e "$work/$1.done" ] && mkdir -p "$(dirname "$work/$1")"
}

# Each table is its own suite, since it keeps the files and the known values of its rows.
bench() {
  local name=$1 problem=$2 limit=$3 status=0
  shift 3
  ./takt bench "results/$name.csv" --root target/benchmarks --problem "$problem" --time-limit "$limit" --threads 2 \
    --out "$work/$(dirname "$name")" --plans "$work/$name.plans" "$@" < /dev/null > /dev/null || status=$?
  ((status < 128)) || exit "$status"
  ((status == 0)) || failed+=("$name")
  # A table that contradicts a known value is kept too, and its page says so.
  if ((status < 2)) && [ -e "$work/$name.md" ] && [ "$(wc -l < "$work/$name.csv")" = "$(wc -l < "results/$name.csv")" ]; then
    cp "$work/$name.csv" "$work/$name.md" "results/$(dirname "$name")"
    touch "$work/$name.done"
  fi
}

# Runs a command whose output replaces what a page has between the marks of its name and "end", or else the file.
table() {
  local name=$1 target=results/$2
  shift 2
  wanted "$name" || return 0
  if ! "$@" > "$work/$name.out"; then
    failed+=("$name")
    return
  fi
  if grep -qsFx "<!-- $name -->" "$target"; then
    awk -v mark="<!-- $name -->" -v table="$work/$name.out" '
      $0 == "<!-- end -->" { inside = 0 }
      !inside { print }
      $0 == mark { inside = 1; while ((getline line < table) > 0) print line }' "$target" > $work/page
    cp $work/page "$target"
  else
    cp "$work/$name.out" "$target"
  fi
  touch "$work/$name.done"
}

# Runs a program of checks/.
check() {
  [ -e $work/classpath ] ||
    mvn -B -q -Dquick test-compile dependency:build-classpath -Dmdep.outputFile=$work/classpath >&2 || return
  java -XX:+UseSerialGC -Djava.library.path=target/app/natives \
    -cp "target/test-classes:target/classes:$(cat $work/classpath)" "$@"
}

differential() {
  mvn -B -q test -Dquick -Dtest=DifferentialRun >&2 && cat target/differential.md
}

while read -r name problem limit options; do
  if [[ $name != \#* ]] && wanted "$name"; then
    # shellcheck disable=SC2086
    bench "$name" "$problem" "$limit" $options "$@"
  fi
done < results/tables.txt

table mixedmodel/prv-blocks mixedmodel/README.md check PrvBlocks
table carsequencing/frozen carsequencing/README.md check FrozenPrefix "$data"
table paper-methods paper-methods.md check PaperMethods "$data"
table engines/suites engines.md check SampledRows "$data" auto,choco,cpsat '.*' 101
table engines/open-models engines.md check TutorialRules "$data" lines,plain-lines,days 101
table engines/sizes engines.md check EngineSizes
table engines/presolve engines.md check PresolveCost
table sizes/methods sizes/sizes-methods.csv check Sizes methods
table sizes/tenfold sizes/sizes-tenfold.csv check -Xmx2g Sizes tenfold
# shellcheck disable=SC2086
table peers peers.md check ${PEERS:-} peers.SideBySide "$data" $work/peers
if [ -e $work/peers.done ]; then cp $work/peers.csv $work/peers.svg results; fi
table differential differential.md differential

if ((${#failed[@]})); then
  echo "These tables are incomplete, or contradict a known value: ${failed[*]}" >&2
  exit 1
fi
