#!/usr/bin/env bash
# One search in shards under GNU parallel, printed as one. Run it again to resume.
#   scripts/search-parallel.sh FOLDER SHARDS --length 52 --only self_dual --best
# TORDU names the program. PARALLEL takes GNU parallel's own options, such as "--jobs 8".
set -euo pipefail
folder=$1 shards=$2 tordu=${TORDU:-tordu}
shift 2
mkdir -p "$folder"
seq 0 $((shards - 1)) |
  parallel --halt soon,fail=1 --quote "$tordu" search "$@" --threads 1 --shard "{}/$shards" --out "$folder/{}.jsonl" >/dev/null
"$tordu" merge "$folder"/*.jsonl
