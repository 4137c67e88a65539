# scilet sweep: the table, faulty cases, stopping and resuming, and refusals.
set -eu
"$SCILET" "$ROOT/tests/cli/fixtures/lag.sce"
sweep() { "$SCILET" sweep "$@"; }

# A grid, against the closed form. The shell splits the brackets.
sweep lag.cosf --vary K=1:3 --vary tau=[1 2 5] --metric 'last=y.values($)' \
    --metric 'good=abs(last - twice / 2 * (1 - exp(-1 / tau))) < 1e-7' --jobs 1 --out grid >summary
grep -q '^grid/results.csv: 9 cases, 1 compilation,' summary
[ "$(head -n 1 grid/results.csv)" = case,K,tau,last,good,status,message ]
[ "$(sed -n 7p grid/results.csv | cut -d , -f 1-3)" = 6,2,5 ]
[ "$(grep -c ',1,ok,$' grid/results.csv)" -eq 9 ]
[ "$(ls grid)" = results.csv ]

"$SCILET" sweep lag.cosf --vary K=1:3 --vary tau=1:2 --native --jobs 1 \
    --metric 'good=abs(y.values($) - K * (1 - exp(-1 / tau))) < 1e-7' >table 2>remarks
[ "$(grep -c ',1,ok,$' table)" -eq 6 ]
[ ! -s remarks ]

sweep lag.cosf --vary K=1:3 --vary 'tau=[1 2]' --metric 'last=y.values($)' --plot last.svg >table
grep -q 'tau = 2' last.svg

# Whatever is random is the same for any number of workers, and the same as in `scilet sim`.
random="lag.cosf --vary seed=1:4 --draw K=uniform(1,2) --samples 10 --metric l=luck"
random="$random --metric n=sum(scopes.noise.values)"
sweep $random --seed 1 --jobs 1 >one.csv
sweep $random --seed 1 --jobs 3 --traces --out three >summary
cmp one.csv three/results.csv
[ "$(cut -d , -f 3 one.csv | sort -u | wc -l)" -eq 11 ]
[ "$(cut -d , -f 5 one.csv | sort -u | wc -l)" -eq 5 ]
if sweep $random --seed 2 | cmp -s - one.csv; then exit 1; fi
"$SCILET" sim lag.cosf --set seed=4 --set "K=$(tail -n 1 one.csv | cut -d , -f 3)" --csv alone >summary
diff -r alone three/traces/case-40

# Cases from a spreadsheet. Its text is never run, here or there.
printf 'K;tau;remark\r\n1,5;2;=exit(1)\r\n3;4;"a, ""b"""\r\n' >cases.csv
sweep lag.cosf --cases cases.csv --metric 'sum=K + tau' >table 2>remarks
cat >expected <<'END'
case,K,tau,remark,sum,status,message
1,1.5,2,'=exit(1),3.5,ok,
2,3,4,"a, ""b""",7,ok,
END
cmp expected table
grep -q 'does not use the column "remark"' remarks

# One column with decimal commas; a title, blanks and a separator at the end of each line; a slip among numbers.
printf 'K\n1,5\n2,5\n' >cases.csv
sweep lag.cosf --cases cases.csv --metric 'k=twice' | grep -qx 2,2.5,5,ok,
printf 'A title,,\n,,\nK, kind,\n1, a,\nl, b,\n' >cases.csv
sweep lag.cosf --cases cases.csv --metric 'a=kind == "a"' >table 2>remarks
grep -qx 1,1,a,1,ok, table
grep -q 'cases.csv, line 5: K is "l", which is not a number' remarks

# A plot that fails costs no results, and a shorter sweep leaves no traces of a longer one.
if sweep lag.cosf --vary K=1:2 --metric 'word="a"' --plot word.png >table 2>remarks; then exit 1; fi
grep -qx 2,2,a,ok, table
sweep lag.cosf --vary K=1:2 --metric k=K --traces --out three --plot new/k.svg >summary
[ "$(cd three/traces && echo ./*)" = "./case-1 ./case-2" ]
[ -s new/k.svg ]
sweep lag.cosf --vary K=1:2 2>&1 | grep -q 'Add --metric'

# Each kind of fault is recorded, and the other cases go on.
sweep faulty.cosf --vary 'K=[1 2 4 5 6 7]' --metric 'k=K' --metric 'm=ones(1, 1 + (K == 6))' --jobs 1 \
    >table 2>remarks
[ "$(grep -o ',\(ok\|failed\|crashed\),' table | xargs)" = ",ok, ,failed, ,crashed, ,failed, ,failed, ,ok," ]
grep -q '^2,2,,,failed,"in the context: =no, not ""two"""$' table
grep -q '^3,4,,,crashed,.*signal 11' table
grep -q '^5,6,6,,failed,"metric m: it must be one real number' table
grep -q '^3 failed, 1 crashed. Case 2: ' remarks
if sweep faulty.cosf --vary 'K=[3 3]' --timeout 0.1 --jobs 1 >table 2>remarks; then exit 1; fi
[ "$(grep -c ',timeout,It ran for more than 0.1 s.$' table)" -eq 2 ]

# Killed halfway, with a torn record at the end of the journal.
gated="gated.cosf --vary K=1:40 --metric last=y.values(\$) --jobs 1"
sweep $gated >whole.csv
rm reached
touch hold
"$SCILET" sweep $gated --out stopped &
until [ -s reached ] && [ "$(wc -c <stopped/sweep.journal)" -gt 100 ]; do sleep 0.02; done
sweep $gated --out stopped 2>&1 | grep -q 'Another sweep is running in stopped'
kill -KILL $!
wait $! || true
while grep -qs '^State:.[RS]' "/proc/$(cat reached)/status"; do sleep 0.02; done
rm hold
truncate -s -3 stopped/sweep.journal
cp -r stopped other
sweep $gated --out stopped | grep -q '40 cases ([1-9][0-9]* resumed)'
cmp whole.csv stopped/results.csv
sweep $gated --tf 0.6 --out other 2>&1 | grep -q 'other holds an unfinished sweep'
sweep $gated --tf 0.6 --out other --restart | grep -q '40 cases, '

# Ctrl-C tells how to go on.
rm reached
touch hold
env --default-signal=INT "$SCILET" sweep $gated --out paused 2>remarks &
until [ -s reached ] && [ "$(wc -c <paused/sweep.journal)" -gt 100 ]; do sleep 0.02; done
kill -INT $!
if wait $!; then exit 1; fi
rm hold
grep -q '^paused holds [0-9]* of 40 cases. Run the same sweep again' remarks

# refuses MESSAGE ARGUMENT...
refuses() {
    message=$1
    shift
    if sweep "$@" >output 2>error; then exit 1; fi
    grep -qF -- "$message" error
    [ ! -s output ]
}
printf '1,2\n3,4\n' >bare.csv
refuses 'which diagram' --vary K=1
refuses 'a value must follow --vary' lag.cosf --vary
refuses 'Nothing varies' lag.cosf
refuses 'Varying gain would change nothing' lag.cosf --vary gain=1:3
refuses 'Did you mean K?' lag.cosf --vary k=1:3
refuses 'must be NAME=EXPR' lag.cosf --vary K=1 --metric 'max(y.values)'
refuses 'A metric' lag.cosf --vary K=1 --metric 'm=max(y.values'
refuses 'The values of K must be a vector' lag.cosf --vary K=1:0
refuses 'would be called K' lag.cosf --vary K=1 --metric K=2
refuses 'K is both set and varied' lag.cosf --vary K=1 --set K=2
refuses 'more than 10000000 cases' lag.cosf --vary K=1:4000 --vary tau=1:4000
refuses 'need the option samples' lag.cosf --draw 'K=rand()'
refuses 'jobs must be a whole number' lag.cosf --vary K=1 --jobs 0
refuses 'Traces need a folder' lag.cosf --vary K=1 --traces
refuses 'must end in .png' lag.cosf --vary K=1 --metric m=1 --plot m.doc
refuses 'bare.csv, line 1: column 1 needs the name' lag.cosf --cases bare.csv
printf 'k,TAU\n3,4\n' >misnamed.csv
refuses 'misnamed.csv: every case would be the same' lag.cosf --cases misnamed.csv
refuses 'A metric m' lag.cosf --vary K=1 --metric 'm=1; n=2'
refuses '--vary K: Undefined variable: top' lag.cosf --vary K=1:top
refuses 'The draw of K: uniform takes the lowest' lag.cosf --draw 'K=uniform(2, 1)' --samples 1
refuses 'Cannot make the folder' lag.cosf --vary K=1 --out lag.cosf/out
