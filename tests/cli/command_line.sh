# Scripts from the command line: output, statuses, and errors with their place and call stack.
set -eu

# expect STATUS TEXT ARGUMENT...: the run gives this status, and prints the text on either stream.
expect() {
    wanted=$1 text=$2
    shift 2
    status=0
    "$SCILET" "$@" >output 2>&1 || status=$?
    if [ "$status" != "$wanted" ] || ! grep -qF -- "$text" output; then
        echo "scilet $*: expected status $wanted and '$text', got $status:"
        cat output
        exit 1
    fi
}

expect 0 "   42." -e '6 * 7'
expect 3 "bye" -nb -quit -e 'disp("bye"); exit(3)'
expect 0 "scilet test" --help
expect 2 "not an option" --frobnicate
expect 2 "The commands are: check" simulate plant.zcos
expect 0 "scilet sweep" help
expect 0 "--csv DIR" help sim
expect 2 "which file to write?" convert plant.zcos
expect 2 "b.zcos is one file too many" check a.zcos b.zcos
expect 2 "there is no option -x" check -xy a.zcos
expect 2 "--port must be a whole number from 1 to 65535" edit --port=99999
expect 1 "missing.sce" missing.sce
expect 1 "permanent variable" -e '%pi = 3'
expect 1 "Did you mean linspace?" -e 'linspce(0, 1, 3)'
expect 1 "Did you mean %pi?" -e '2 * pi'
expect 1 "sparse matrices" -e 'speye(3, 3)'
expect 0 "sin(" -e 'help sin'
expect 0 "spec " -e 'apropos eigenvalue'

cat >nested.sce <<'END'
#!/usr/bin/env scilet
function inner()
    x = [1 2] * [3 4];
endfunction
function outer()
    inner();
endfunction
outer();
END
expect 1 "nested.sce:3: " nested.sce
expect 1 "at nested.sce:6, in outer" -f nested.sce
expect 1 "at nested.sce:8" nested.sce
[ -z "$("$SCILET" nested.sce 2>/dev/null)" ]

printf 'x = 1\nmode(1)\ny = 2\n' >echoed.sce
expect 0 "--> y = 2" echoed.sce
if grep -q 'x  *=' output; then exit 1; fi

printf 'a = resume(a + 1)\n' | "$SCILET" -e 'a = 1; pause; mprintf("a is %d\n", a)' | grep -q 'a is 2'

echo 'error("no")' >failing.tst
echo 'x = 1;' >passing.sce
expect 1 "1 passed, 1 failed" test failing.tst --jobs=2 -- passing.sce

expect 2 "plant.zcos is a diagram. Give it to scilet sim" plant.zcos

# Ctrl-C ends a loop that catches errors.
status=0
timeout --preserve-status -k 20 -s INT 1 "$SCILET" -e 'while %t, try, x = 1; end, end' 2>output || status=$?
[ "$status" = 130 ]
