// Colour maps.

function steps = _map_steps(name, count)
    _check_argument(name, 1, count, "real scalar");
    _check_integers(name, 1, count, 1, 1e6);
    steps = (1:count)';
endfunction

// `count` colours through those of `stops`, which are evenly spaced.
function map = _blended_map(name, count, stops)
    places = 1 + (size(stops, 1) - 1) * (_map_steps(name, count) - 1) / max(count - 1, 1);
    below = min(floor(places), size(stops, 1) - 1);
    shares = (places - below) * [1 1 1];
    map = min(1, stops(below, :) .* (1 - shares) + stops(below + 1, :) .* shares);
endfunction

// map = jetcolormap(count)
//
// Blue, cyan, yellow and red, as a colour map: a row of red, green and blue for each colour.
// Example:
// gcf().color_map = jetcolormap(64);
function map = jetcolormap(count)
    shares = (_map_steps("jetcolormap", count) - 0.5) / count;
    map = max(0, min(1, 1.5 - abs(4 * [shares - 0.75, shares - 0.5, shares - 0.25])));
endfunction

// map = hotcolormap(count)
//
// A colour map from dark red through yellow to white.
// Example:
// hotcolormap(8)
function map = hotcolormap(count)
    steps = _map_steps("hotcolormap", count);
    band = max(1, floor(3 * count / 8));
    map = max(0, min(1, [steps / band, steps / band - 1, (steps - 2 * band) / max(1, count - 2 * band)]));
endfunction

// map = hsvcolormap(count)
//
// A colour map around the circle of hues.
// Example:
// hsvcolormap(6)
function map = hsvcolormap(count)
    map = hsv2rgb((_map_steps("hsvcolormap", count) - 1) / count, 1, 1);
endfunction

// map = graycolormap(count)
//
// A colour map from black to white.
// Example:
// graycolormap(4)
function map = graycolormap(count)
    map = _blended_map("graycolormap", count, [0 0 0; 1 1 1]);
endfunction

// map = coolcolormap(count)
//
// A colour map from cyan to magenta.
// Example:
// coolcolormap(4)
function map = coolcolormap(count)
    map = _blended_map("coolcolormap", count, [0 1 1; 1 0 1]);
endfunction

// map = autumncolormap(count)
//
// A colour map from red to yellow.
// Example:
// autumncolormap(4)
function map = autumncolormap(count)
    map = _blended_map("autumncolormap", count, [1 0 0; 1 1 0]);
endfunction

// map = springcolormap(count)
//
// A colour map from magenta to yellow.
// Example:
// springcolormap(4)
function map = springcolormap(count)
    map = _blended_map("springcolormap", count, [1 0 1; 1 1 0]);
endfunction

// map = summercolormap(count)
//
// A colour map from green to yellow.
// Example:
// summercolormap(4)
function map = summercolormap(count)
    map = _blended_map("summercolormap", count, [0 0.5 0.4; 1 1 0.4]);
endfunction

// map = wintercolormap(count)
//
// A colour map from blue to green.
// Example:
// wintercolormap(4)
function map = wintercolormap(count)
    map = _blended_map("wintercolormap", count, [0 0 1; 0 1 0.5]);
endfunction

// map = bonecolormap(count)
//
// A colour map from black through blue grey to white.
// Example:
// bonecolormap(4)
function map = bonecolormap(count)
    map = _blended_map("bonecolormap", count, [0 0 0; 0.29 0.29 0.41; 0.58 0.68 0.71; 1 1 1]);
endfunction

// map = coppercolormap(count)
//
// A colour map from black to copper.
// Example:
// coppercolormap(4)
function map = coppercolormap(count)
    map = _blended_map("coppercolormap", count, [0 0 0; 0.62 0.39 0.25; 1 0.78 0.5]);
endfunction

// map = oceancolormap(count)
//
// A colour map from black through blue to white.
// Example:
// oceancolormap(4)
function map = oceancolormap(count)
    map = _blended_map("oceancolormap", count, [0 0 0; 0 0 0.33; 0 0.5 0.67; 1 1 1]);
endfunction

// map = rainbowcolormap(count)
//
// A colour map from red through green to violet.
// Example:
// rainbowcolormap(4)
function map = rainbowcolormap(count)
    map = _blended_map("rainbowcolormap", count, [1 0 0; 1 0.5 0; 1 1 0; 0 1 0; 0 0 1; 0.7 0 1]);
endfunction
