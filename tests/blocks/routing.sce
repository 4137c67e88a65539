// Blocks that join, cut and choose signals, and those that work on bits and truth values.
exec(get_absolute_file_path("routing.sce") + "fixtures/rig.sci", -1);

for name = ["MUX", "MUX_f"]
    check_block(name, "3", ["[1; 2]"; "3"; "[4; 5]"], 1:5);
    check_block("DE" + name, "[2, 1]", "[1; 2; 3]", [1; 2], 3);
end
check_block("EXTRACTOR", "[3, 1, 9]", "[10; 20; 30]", [30; 10; 30]);
check_block("SCALAR2VECTOR", "3", "2", [2; 2; 2]);
check_block("SPLIT_f", [], "[1, 2]", [1, 2], [1, 2], [1, 2]);
check_block("SWITCH_f", ["3"; "2"], ["1"; "2"; "3"], 2);
check_block("SELF_SWITCH", "1", "5", 5);
check_block("SELF_SWITCH", "2", "5", 0);
check_block("SWITCH2_m", ["4"; "0"; "0"; "0"], ["int16([1, 2])"; "-1"; "int16([3, 4])"], int16([3, 4]));
roundings = ["int", "round", "ceil", "floor"];
for k = 1:4
    check_trace("M_SWITCH", ["3"; "0"; string(k - 1)], ["2 * t - 1"; "0"; "1"; "2"], [], ..
                "min(max(" + roundings(k) + "(2 * t - 1), 0), 2)");
end
check_block("M_SWITCH", ["1"; "1"; "0"], ["2"; "[10; 20; 30]"], 20);

check_block("CONVERT", ["1"; "5"; "0"], "[1.7, -1.7, 200]", int8([1, -1, -56]));
check_block("CONVERT", ["1"; "8"; "1"], "[-3, 300]", uint8([0, 255]));
check_block("CONVERT", ["6"; "1"; "0"], "uint32(4e9)", 4e9);
check_refused("CONVERT", ["3"; "4"; "2"], "int32(40000)", "overflow");
check_block("BITSET", ["5"; "7"], "int8(1)", int8(-127));
check_block("BITCLEAR", ["6"; "31"], "uint32(2 ^ 31 + 5)", uint32(5));
check_refused("BITSET", ["5"; "8"], "int8(1)", "between 0 and 7");
check_block("INTMUL", ["5"; "1"], ["int8([50, 50])"; "int8([2; 1])"], int8(127));
check_block("INTMUL", ["6"; "0"], ["uint32(2 ^ 32 - 1)"; "uint32(2 ^ 32 - 1)"], uint32(1));

// 181 is 1011 0101, and so is -75.
rules = ["1", "0"; "2", "0"; "3", "3"; "4", "3"; "5", "[2, 5]"];
in_place = [176, 5, 160, 5, 52];
shifted = [11, 5, 5, 5, 13];
for k = 1:5
    check_block("EXTRACTBITS", ["8", rules(k, :), "0"], "uint8(181)", uint8(in_place(k)));
    check_block("EXTRACTBITS", ["8", rules(k, :), "1"], "uint8(181)", uint8(shifted(k)));
end
check_block("EXTRACTBITS", ["5"; "1"; "0"; "1"], "int8(-75)", int8(-5));
check_block("SHIFT", ["5"; "-2"; "0"], "int8([-75, 75])", int8([-19, 18]));
check_block("SHIFT", ["8"; "2"; "0"], "uint8(181)", uint8(212));
check_block("SHIFT", ["8"; "2"; "1"], "uint8(181)", uint8(214));
check_block("SHIFT", ["6"; "-1"; "1"], "uint32(1)", uint32(2 ^ 31));

a = [0, 0, 2, 2, -1];
b = [0, 3, 0, 3, 3];
truths = [a > 0 & b > 0; a > 0 | b > 0; ~(a > 0 & b > 0); ~(a > 0 | b > 0); (a > 0) <> (b > 0)];
bits = int8([2, 7, -3, -8, 5]);
for k = 1:5
    check_block("LOGICAL_OP", string([2; k - 1]), ["a"; "b"], bool2s(truths(k, :)));
    check_block("LOGICAL_OP", string([2; k - 1; 5; 1]), ["int8(6)"; "int8(3)"], bits(k));
end
check_block("LOGICAL_OP", ["1"; "5"; "7"; "0"], "uint16([0, 2])", uint16([1, 0]));
check_block("LOGICAL_OP", ["1"; "4"], "[1, 0, 1, 1]", 1);
check_block("RELATIONALOP", ["4"; "0"; "3"], ["int32([1, 5])"; "int32([2, 2])"], int32([0, 1]));
check_block("LOGIC", ["[0, 1; 1, 0; 0, 0; 0, 0]"; "1"], ["int8(2)"; "int8(-1)"], int8(1), int8(0));

// The clock rises at 0.05, 0.45, 0.85... and falls at 0.25, 0.65, 1.05...
clock_input = "held(sign(sin(5 * %pi * t)))";
check_trace("SRFLIPFLOP", [], ["held(int8(t > 0.3 & t < 0.5))"; "held(int8(t > 1))"], [], ..
            "bool2s(t > 0.35 & t < 1.05)");
check_trace("JKFLIPFLOP", "1", ["int8(1)"; clock_input; "int8(1)"], [], "modulo(floor(2.5 * t + 1.375), 2)");
check_trace("DLATCH", [], ["held(int8(t > 0.3 & t < 1.1))"; clock_input], [], "bool2s(t > 0.45 & t < 1.25)");
check_trace("DFLIPFLOP", [], ["held(int8(t > 0.3))"; clock_input; "held(1.5 - t)"], [], ..
            "bool2s(t > 0.45 & t < 1.55)");
