# Each scope and display gets its inputs in order, at each event.
set -eu

cat >make.sce <<'END'
scs_m = scicos_diagram();
scs_m.props.tf = 1.5;
[scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["1", "0"]);
ramps = [];
for slope = 1:3
    [scs_m, ramps(slope)] = scicos_add(scs_m, "RAMP", [string(slope), "0", "0"]);
end
sinks = list(["CSCOPE", "SCALE_CSCOPE", "SCOPE_f", "AFFICH_m", "AFFICH_f", "TOWS_c"], ..
             ["CMSCOPE", "SCALE_CMSCOPE", "MSCOPE_f", "CSCOPXY", "SCOPXY_f", "CANIMXY", "ANIMXY_f"], ..
             ["CSCOPXY3D", "CANIMXY3D"]);
for inputs = 1:3
    for name = sinks(inputs)
        [scs_m, sink] = scicos_add(scs_m, name, [], msprintf("in%d_%s", inputs, name));
        for port = 1:inputs
            scs_m = scicos_connect(scs_m, ramps(port), [sink, port]);
        end
        scs_m = scicos_trigger(scs_m, tick, sink);
    end
end
scicos_write("sinks.cosf", scs_m);
END
"$SCILET" make.sce
"$SCILET" sim sinks.cosf --csv out >/dev/null

# check_rows INPUTS FILES ROWS
check_rows() {
    [ "$(ls out/in"$1"_*.csv | wc -l)" -eq "$2" ]
    for file in out/in"$1"_*.csv; do
        [ "$(tail -n +2 "$file" | xargs)" = "$3" ] || { echo "$file:"; cat "$file"; exit 1; }
    done
}
check_rows 1 6 "0,0 1,1"
check_rows 2 7 "0,0,0 1,1,2"
check_rows 3 2 "0,0,0,0 1,1,2,3"
