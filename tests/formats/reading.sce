// What each generation's file says of a diagram arrives in scs_m.

fixtures = get_absolute_file_path("reading.sce") + "fixtures/";

for name = ["scilab-5.xcos", "scilab-5.zcos"]
    scs_m = scicos_read(fixtures + name);
    objs = scs_m.objs;
    assert_checkequal(scs_m.props.tf, 2);
    assert_checkequal(scs_m.props.context, ["// Pente, en °C par seconde"; "slope=3"]);
    assert_checkequal(objs(1).graphics.orig, [20, 100]);
    assert_checkfalse(objs(1).graphics.flip);
    // A link drawn from an input to an output is turned round.
    assert_checkequal([objs(2).from; objs(2).to], [1, 1, 0; 3, 1, 1]);
    assert_checkequal(objs(2).xx(2:3), [80; 100]);
    assert_checkequal(objs(3).graphics.id, "Tank & pump");
    assert_checkequal(objs(3).model.rpar.objs(1).gui, "IN_f");
    assert_checkequal(objs(4).model.label, "result");
    assert_checkequal(objs(5).to, [4, 1, 1]);
    assert_checkequal(objs(7).gui, "CLKSPLIT_f");
    assert_checkequal(objs(7).graphics.peout, [0; 9]);
    assert_checkequal(objs(10).graphics.exprs(1), "A ramp");
end
assert_checkequal(objs(1).model.opar, list(uint8([1, 2, 3; 4, 5, 250]), [1 + 3 * %i, 2 + 4 * %i], [%t; %f]));

// Old coordinates grow upwards: the clock was above the display, and still is.
scs_m = scicos_read(fixtures + "scicos-4.cosf");
assert_checkequal(scs_m.objs(4).graphics.orig(2) - scs_m.objs(5).graphics.orig(2), 100);
assert_checkequal(scs_m.objs(9).yy(2), scs_m.objs(4).graphics.orig(2));
assert_checkequal(scs_m.objs(2).graphics.style, "rotation=-90;mirror=true");
assert_checkequal(scs_m.props.context(2), "note=""it''s ""+""long""");
assert_checkequal(scs_m.objs(1).model.opar, list(int32([7, 10; 7, 8]), 1 - 2 * %i));

scs_m = scicos_read(fixtures + "scicos-1997.cosf");
assert_checkequal(scs_m.objs(3).from, [1, 1, 0]);
assert_checkequal(scs_m.objs(2).model.rpar.objs(2).graphics.pin, 4);
assert_checkequal(typeof(scs_m.objs(4)), "Deleted");
assert_checkequal(scs_m.objs(5).gui, "AFFICH_m");
assert_checkequal(scs_m.objs(5).graphics.exprs(5:6), ["7"; "1"]);

// The port blocks of a system are put back, and two connectors of one name are told apart.
scs_m = scicos_read(fixtures + "scilab-2026.ssd");
assert_checkequal(scs_m.props.tol(3), 1e-10);
assert_checkequal(scs_m.objs(1).graphics.exprs, "slope - 1");
assert_checkequal(scs_m.objs(3).graphics.pin, [7; 8]);
assert_checkequal(scs_m.objs(4).model.rpar.objs(3).gui, "OUT_f");

// ScicosLab's options for its code generator are passed over.
mputl("scs_m = scicos_diagram(props = scicos_params(tf = 4), codegen = scicos_codegen(silent = 0))", "lab.cosf");
assert_checkequal(scicos_read("lab.cosf").props.tf, 4);

// The guide's ways in.
clear scs_m
exec(fixtures + "scicos-4.cosf", -1);
assert_checkequal(scs_m.objs(3).gui, "INTEGRAL_f");
clear scs_m
assert_checktrue(importXcosDiagram(fixtures + "scilab-5.zcos"));
assert_checkequal(length(scs_m.objs), 10);
load(fixtures + "scilet-1.cos");
assert_checkequal(scicos_ver, "scilet 1");
assert_checkequal(cpr, list());

// Scilab 5 may name a round block by its style alone. With no name at all, it is an event sum.
kinds = ["SUM_f", "PROD_f", "CLKSOMV_f"];
mputl(["<XcosDiagram><mxGraphModel as=""model""><root><mxCell id=""a""/><mxCell id=""b"" parent=""a""/>"
       "<RoundBlock id=""" + kinds' + """ parent=""b"" style=""" + kinds' + ";flip=false""/>"
       "<RoundBlock id=""bare"" parent=""b""/></root></mxGraphModel></XcosDiagram>"], "round.xcos");
objs = scicos_read("round.xcos").objs;
assert_checkequal([objs(1).gui, objs(2).gui, objs(3).gui, objs(4).gui], [kinds, "CLKSOMV_f"]);

// Any element that names an interfacing function is a block.
mputl(["<XcosDiagram><mxGraphModel><root>"
       "<mxCell interfaceFunctionName=""GAINBLK"" id=""" + string(1:5000)' + """/>"
       "</root></mxGraphModel></XcosDiagram>"], "cells.xcos");
assert_checkequal(length(scicos_read("cells.xcos").objs), 5000);

// SCI/ also stands for an installed Scilab.
setenv("SCI", fixtures);
assert_checkequal(scicos_read("SCI/scilab-5.xcos").props.tf, 2);
