// chain.sce BLOCKS PATH: writes a sine that passes through a chain of lags to a scope, in about so many blocks.
words = sciargs();
block_count = strtod(words($ - 1));

scs_m = scicos_diagram();
scs_m.props.tf = 10;
[scs_m, last] = scicos_add(scs_m, "GENSIN_f", ["1", "1", "0"]);
for k = 1:block_count / 4 // a sum, a gain, an integrator and a split
    [scs_m, difference] = scicos_add(scs_m, "BIGSOM_f", "[1; -1]");
    [scs_m, gain] = scicos_add(scs_m, "GAINBLK_f", "20");
    [scs_m, integral] = scicos_add(scs_m, "INTEGRAL_f", "0");
    scs_m = scicos_connect(scs_m, last, [difference, 1], gain, integral, [difference, 2]);
    last = integral;
end
[scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["0.1", "0"]);
[scs_m, scope] = scicos_add(scs_m, "CSCOPE", [], "scope");
scs_m = scicos_connect(scs_m, last, scope);
scs_m = scicos_trigger(scs_m, tick, scope);
scicos_write(words($), scs_m);
