#!/usr/bin/env bash
# Opens a page of every kind in headless Chromium, small and at plant size, and leaves a screenshot and a print
# of each in target/pages to look at. CHROMIUM names the browser if it is not on the PATH as chromium.
set -euo pipefail
cd "$(dirname "$0")/.."
takt=${TAKT:-./takt}
out=$PWD/target/pages
rm -rf "$out"
mkdir -p "$out"
profile=$(mktemp -d)
trap 'rm -rf "$profile"' EXIT
browser=("${CHROMIUM:-chromium}" --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync --hide-scrollbars "--user-data-dir=$profile" "--host-resolver-rules=MAP * ~NOTFOUND")
if [ "$(id -u)" = 0 ]; then browser+=(--no-sandbox); fi

page() {
  local name=$1 command=$2
  shift 2
  "$takt" "$command" "$@" --time-limit 1s --quiet --report "$out/$name.html" > /dev/null 2>&1
  "${browser[@]}" --window-size=1060,1400 "--screenshot=$out/$name.png" "--print-to-pdf=$out/$name.pdf" \
    --no-pdf-header-footer --dump-dom "file://$out/$name.html" > "$out/$name.dom" 2> /dev/null
  grep -q '<svg' "$out/$name.dom"
  [ -s "$out/$name.png" ] && [ -s "$out/$name.pdf" ]
  if grep -Eq '<b>|<script|<img|<link|NaN' "$out/$name.dom"; then echo "$name: markup got into the page"; exit 1; fi
}
drawn() {
  local name=$1
  shift
  "$takt" generate "$@" > "$out/$name.json"
  page "$name" solve "$out/$name.json"
}

printf 'Task,Time,Predecessors\n<b>,3,\n=A1,4,<b>\n<script>x()<script>,5,\n' > "$out/markup.csv"
page markup solve "$out/markup.csv" --set stations=2
grep -q '&lt;b&gt;' "$out/markup.dom"
page line solve instances/tables/seat-line.csv --set stations=5 --set maxMoves=4
page sweep sweep instances/tables/seat-line.csv --vary stations=3..9
page orders solve instances/tables/orders.csv
page overload solve instances/tables/engine-times.csv --set cycleTime=60 --set window=68
page gantt solve instances/tables/engine-times.csv --problem blocking-flowshop
page level solve instances/tables/engine-times.csv --problem prv
page lanes solve instances/crp/four-lanes.json
page tables solve instances/rfap/two-tables.json
page storage solve instances/crp-pbs/short-shift.json
page front solve instances/paint-emission/two-lanes.json
drawn rounds psccp --set size=14
drawn long-line salbp-1 --set tasks=1000
drawn long-day csp-roadef --set cars=1300
echo "pages: passed"
