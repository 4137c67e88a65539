// The hybrid system with nothing newer than the guide of 1997: plain lists, numeric indices, getvalue, type 3,
// states before outputs, and the derivative at flag 2.
exec(get_absolute_file_path() + "fixtures/hybrid.sci", -1);

function [x, y, typ] = HALVER_f(job, arg1, arg2)
    x = []; y = []; typ = [];
    select job
    case "plot" then
        standard_draw(arg1)
    case "getinputs" then
        [x, y, typ] = standard_inputs(arg1)
    case "getoutputs" then
        [x, y, typ] = standard_outputs(arg1)
    case "getorigin" then
        [x, y] = standard_origin(arg1)
    case "set" then
        x = arg1;
        texts = x(2)(4);
        while %t do
            [ok, rate, texts] = getvalue("Set the plant", "Rate of decay", list("vec", 1), texts);
            if ~ok then break, end
            if rate > 0 then
                x(2)(4) = texts;
                x(3)(8) = [rate; 0.4];
                break
            end
            x_message("The rate must be positive")
        end
    case "define" then
        model = list(list("halver", 3), 1, [1; 1], 1, 1, 2, 0, [1; 0.4], [], "c", 0.33, [%f, %f], " ", list());
        x = standard_define([2, 2], model, "1", "xstringb(orig(1), orig(2), ''Halver'', sz(1), sz(2), ''fill'')");
    end
endfunction

function [y, x, z, tvec, xd] = halver(flag, nevprt, t, x, z, rpar, ipar, u)
    y = list(); tvec = []; xd = [];
    if flag == 1 | flag == 6 then
        y = list(x, z);
    elseif flag == 2 & nevprt == 0 then
        xd = u(1) - rpar(1) * x;
    elseif flag == 2 then
        x = x / 2;
        z = z + 1;
    elseif flag == 3 then
        tvec = t + rpar(2);
    end
endfunction

// A discrete block that stores its inputs, and shows at once how many rows it has.
function [y, x, z, tvec, xd] = logger(flag, nevprt, t, x, z, rpar, ipar, u)
    y = list(z(1)); tvec = []; xd = [];
    if flag == 2 then
        z(1) = z(1) + 1;
        z(3 * z(1) + (-1:1)) = [t; u(1); u(2)];
    elseif flag == 3 then
        tvec = t + rpar.period;
    end
endfunction

// A zero-crossing block, which fires when its input does cross.
function [y, x, z, tvec, xd] = watcher(flag, nevprt, t, x, z, rpar, ipar, u)
    y = list(); xd = []; tvec = t;
endfunction

function [y, x, z, tvec, xd] = stamp(flag, nevprt, t, x, z, rpar, ipar, u)
    y = list(); tvec = []; xd = [];
    if flag == 2 then
        z = t;
    end
endfunction

function [y, x, z, tvec, xd] = line(flag, nevprt, t, x, z, rpar, ipar, u)
    y = list(rpar(1) + rpar(2) * t); tvec = []; xd = [];
endfunction

function block = plain_block(name, in, out, evtin, evtout, z, rpar, typ, firing, deps)
    model = list(list(name, 3), in, out, evtin, evtout, [], z, rpar, [], typ, firing, deps, name, list());
    block = list("Block", list([0, 0], [2, 2], %t, [], [], [], [], [], []), model, " ", "");
endfunction

function o = plain_link(from, to, kind)
    o = list("Link", [0; 0], [0; 0], "drawlink", " ", [0, 0], [1, kind], from, to);
endfunction

plant = HALVER_f("define");
plant(2)(4) = "3 / 2";
plant = HALVER_f("set", plant);

// The parameters are item 1, so the first block is item 2.
scs_m = list(list([600, 400, 0, 0], "hybrid", [1e-10, 1e-10, 1e-10, 100], 2, []), ..
             plant, ..
             plain_block("line", [], 1, [], [], [], [1; 0], "c", [], [%f, %f]), ..
             plain_block("logger", [1; 1], 1, 1, 1, zeros(25, 1), struct("period", 0.25), "d", 0.1, [%f, %f]), ..
             plain_block("line", [], 1, [], [], [], [-1.2; 1], "c", [], [%f, %t]), ..
             plain_block("watcher", 1, [], [], 1, [], [], "z", -1, [%t, %f]), ..
             plain_block("stamp", [], [], 1, [], 0, [], "d", [], [%f, %f]), ..
             plain_link([3, 1], [2, 1], 1), plain_link([2, 1], [4, 1], 1), plain_link([2, 2], [4, 2], 1), ..
             plain_link([2, 1], [2, 1], -1), plain_link([4, 1], [4, 1], -1), ..
             plain_link([5, 1], [6, 1], 1), plain_link([6, 1], [7, 1], -1));

[bllst, connectmat, clkconnect, cor, corinv, ok] = c_pass1(scs_m);
cpr = c_pass2(bllst, connectmat, clkconnect, cor, corinv);
[state, sim] = cpr(1:2);
tol = scs_m(1)(3);
[state, t] = scicosim(state, 0, 2, sim, "start", tol);
[state, t] = scicosim(state, 0, 2, sim, "run", tol);
[state, t] = scicosim(state, 2, 2, sim, "finish", tol);

z = state("z")(sim("zptr")(3):sim("zptr")(4) - 1);
rows = matrix(z(2:$), 3, 8)';
assert_checkalmostequal(rows(:, 1), (0.1:0.25:2)');
assert_checkalmostequal(rows(:, 2:3), exact_outputs(rows(:, 1)), 1e-6, 1e-7);
assert_checkalmostequal(state("z")($), 1.2, 1e-8);

// Today the output would come before the update, and be 7.
assert_checkequal(state("outtb")(sim("outlnk")(sim("outptr")(3))), 8);
