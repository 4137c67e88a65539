# scilet sweep under mpirun, with three ranks that talk over loopback.
set -eu
"$SCILET" "$ROOT/tests/cli/fixtures/lag.sce"

# Open MPI is optional, at build time too. Without it, ranks must not each run the whole sweep.
if ! grep -q MPI_Iprobe "$SCILET"; then
    OMPI_COMM_WORLD_SIZE=2 "$SCILET" sweep lag.cosf --vary K=1 2>&1 | grep -q 'built without MPI'
    exit
fi
if ldd "$SCILET" | grep -q libmpi; then exit 1; fi
command -v mpirun >/dev/null || exit 0

# Open MPI does not free all that it allocates.
export ASAN_OPTIONS=detect_leaks=0
launch() {
    mpirun --allow-run-as-root --oversubscribe --bind-to none --host localhost:3 --mca pml ob1 \
        --mca btl self,tcp --mca btl_tcp_if_include lo --mca oob_tcp_if_include lo "$@"
}

cases="faulty.cosf --vary K=[1,2,4,6:20] --draw tau=uniform(1,2) --samples 4"
cases="$cases --metric last=y.values(\$) --metric n=luck+sum(scopes.noise.values)"
"$SCILET" sweep $cases --out alone >summary 2>remarks
launch -n 3 "$SCILET" sweep $cases --out shared >summary 2>remarks
cmp alone/results.csv shared/results.csv
[ "$(grep -c ,crashed, shared/results.csv)" -eq 4 ]
[ "$(wc -l <summary)" -eq 1 ]

if launch -n 1 "$SCILET" sweep lag.cosf --vary K=1:2 : -n 1 "$SCILET" sweep lag.cosf --vary K=2:3 2>error; then
    exit 1
fi
grep -q 'Rank 1 has another diagram' error
