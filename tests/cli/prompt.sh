# The prompt, fed from a pipe and then from a pseudo-terminal.
set -eu

expect() {
    grep -qF -- "$1" "$2" || {
        echo "missing from $2: $1"
        cat "$2"
        exit 1
    }
}

status=0
"$SCILET" >piped.txt 2>errors.txt <<'END' || status=$?
total = 0;
for k = 1:4
    total = total + k;
end
missing_name
side = input("Side: ");
2 + 1
total * side
END
[ "$status" = 1 ]
expect "missing_name" errors.txt
printf 'Side:  ans  =\n\n   30.\n' | cmp - piped.txt

# `script` gives the program a terminal. Each key waits for the output that shows the prompt is ready for it.
export XDG_CONFIG_HOME="$PWD/settings" INPUTRC=/dev/null TERM=dumb
mkdir -p settings/scilet
echo 'motor = struct("voltage", 230);' >settings/scilet/startup.sce
echo 'disp("from " + "file")' >long_file_name.sce
: >terminal.txt

after() {
    for _ in $(seq 400); do
        grep -qF -- "$1" terminal.txt && return
        sleep 0.05
    done
}

keys() {
    after "-->"
    printf 'mot\t.vol\t + 1\n'
    after "231."
    printf 'exec("long_f\t, -1)\n'
    after "from file"
    printf 'if %%t\n'
    after "  > "
    printf 'dropped = 1'
    after "dropped = 1"
    printf '\003'
    until [ "$(grep -c -- '-->' terminal.txt)" -ge 4 ] || [ -e finished ]; do sleep 0.05; done
    printf 'disp(6 * 7); while %%t, end\n'
    after "42."
    printf '\003'
    after "Interrupted"
    printf 'exit(motor.voltage - 223 + exists("dropped"))\n'
    until [ -e finished ]; do sleep 0.05; done
}

keys | {
    status=0
    SHELL=/bin/sh timeout 60 script -qefc 'exec "$SCILET"' /dev/null >terminal.txt || status=$?
    echo "$status" >finished
}
expect "231." terminal.txt
expect "from file" terminal.txt
expect "Interrupted" terminal.txt
expect 7 finished
expect "motor.voltage + 1" settings/scilet/history
