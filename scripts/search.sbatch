#!/usr/bin/env bash
# One shard of a search for each task of a Slurm job array. A task that is requeued or submitted again resumes.
#   sbatch --array=0-99 scripts/search.sbatch FOLDER 100 --length 66 --only self_dual --best
#   tordu merge FOLDER/*.jsonl
# The number of shards is an argument, so that a few of them can be submitted again. TORDU names the program.
#SBATCH --job-name=tordu
#SBATCH --output=tordu-%A_%a.log
#SBATCH --requeue
set -euo pipefail
folder=$1 shards=$2 shard=$SLURM_ARRAY_TASK_ID
shift 2
mkdir -p "$folder"
exec "${TORDU:-tordu}" search "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" --shard "$shard/$shards" --out "$folder/$shard.jsonl" >/dev/null
