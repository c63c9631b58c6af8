#!/usr/bin/env bash
# Runs "takt bench --slurm" on a one-node Slurm of its own on 127.0.0.1, and kills one shard on the way.
# A second run has a throttle, and more shards than an array may hold.
# It needs slurmctld, slurmd and slurm-client, and the right to run slurmd, which is usually root's.
set -euo pipefail
takt=${TAKT:-$(cd "$(dirname "$0")/.." && pwd)/takt}
"$takt" --version
work=$(mktemp -d)
export SLURM_CONF=$work/slurm.conf PATH=$PATH:/usr/sbin
daemons=()
finish() {
  scancel --name=takt 2>/dev/null || true
  kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$work"
}
trap finish EXIT
await() {
  for _ in $(seq 240); do
    if eval "$1"; then return; fi
    sleep 0.5
  done
  echo "slurm: timed out waiting for: $1" >&2
  tail -n 20 "$work"/*.log >&2
  exit 1
}

mkdir "$work/state" "$work/spool" "$work/a folder"
cat > "$SLURM_CONF" <<CONF
ClusterName=takt
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=${PORT:-26817}
SlurmdPort=$((${PORT:-26817} + 1))
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MaxArraySize=4
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 State=UNKNOWN
PartitionName=main Nodes=localhost Default=YES State=UP
CONF
slurmctld -D > "$work/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D -N localhost > "$work/slurmd.log" 2>&1 &
daemons+=($!)
# shellcheck disable=SC2016 # await evaluates its argument again and again.
await '[ "$(sinfo --noheader --format=%T 2>/dev/null)" = idle ]'

cd "$work/a folder"
{
  echo instance,file,params
  for seed in $(seq 9); do echo "shop-$seed,seed:$seed,jobs=60 stations=10"; done
} > suite.csv
"$takt" bench suite.csv --problem blocking-flowshop --time-limit 1500ms --out results --slurm --jobs 3 \
  --sbatch=--time=5 > summary.md 2> "$work/bench.log" &
bench=$!
await '[ -f results/suite.shards/2-of-3.csv ]'
scancel --signal=KILL --batch "$(cat results/suite.shards/job)_2"
wait "$bench"

cat "$work/bench.log"
grep -q 'running 1 of 3 shards' "$work/bench.log"
[ "$(cut -d, -f1 results/suite.csv)" = "$(cut -d, -f1 suite.csv)" ]
grep -q '| With a plan | 9 |' summary.md

# The filter would hide the job from squeue.
SQUEUE_STATES=suspended "$takt" bench suite.csv --problem blocking-flowshop --time-limit 300ms --out split --slurm \
  --jobs 5 --throttle 1 > summary.md 2> "$work/bench.log" &
bench=$!
await 'squeue --noheader --format=%r | grep -q JobArrayTaskLimit'
wait "$bench"

cat "$work/bench.log"
[ "$(grep -c 'running . of 5 shards' "$work/bench.log")" = 1 ]
[ -f split/suite.shards/4+1.log ]
grep -q '| With a plan | 9 |' summary.md
echo "slurm: passed"
