// The options of ode and dae.

// options = odeoptions()
//
// The default options of ode, which reads them from the variable %ODEOPTIONS if that exists:
// [task, tcrit, h0, hmax, hmin, jactype, mxstep, maxordn, maxords, ixpr, ml, mu].
// Task 1 gives the times asked for; 2 gives each step, with its time on top; 3 the last of those; 4 and 5 are
// 1 and 2 without passing tcrit. h0 is the first step and hmax the longest. With jactype 4 the Jacobian comes
// in band form, with ml and mu diagonals below and above. The other entries have no effect.
// Example:
// %ODEOPTIONS = odeoptions();
// %ODEOPTIONS(4) = 0.1
function options = odeoptions()
    options = [1, 0, 0, %inf, 0, 2, 500, 12, 5, 0, -1, -1];
endfunction

// options = daeoptions()
//
// The default options of dae, which reads them from the variable %DAEOPTIONS if that exists:
// list(tstop, each_step, band, longest_step, first_step, nonneg, is_estimate).
// The solver never passes tstop. With each_step 1, each step gives a column with its time on top. band is
// [lower, upper] for a Jacobian in band form. With is_estimate 1, xdot0 is corrected first. nonneg has no effect.
// Example:
// %DAEOPTIONS = daeoptions();
// %DAEOPTIONS(2) = 1
function options = daeoptions()
    options = list([], 0, [], [], [], 0, 0);
endfunction
