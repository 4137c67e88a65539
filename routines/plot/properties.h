/* The properties of graphic entities, in one list: name, the kinds that have it, what it takes, first value.
 *
 * Scripts use these names, in any case. Those that belong to no kind are parts of a record such as `x_ticks`,
 * or are for our own macros. */
#ifndef ROUTINES_PLOT_PROPERTIES_H
#define ROUTINES_PLOT_PROPERTIES_H

// clang-format off
#define PLOT_PROPERTIES(X) \
    X(VISIBLE, OF_ALL, SWITCH("on")) \
    X(TAG, OF_ALL, TEXT("")) \
    X(FIGURE_ID, OF(FIGURE), NUMBERS(1, 0)) \
    X(FIGURE_NAME, OF(FIGURE), TEXT("Graphic window number %d")) \
    X(AXES_SIZE, OF(FIGURE), NUMBERS(2, 610, 460)) \
    X(COLOR_MAP, OF(FIGURE), MATRIX) \
    X(HAS_OWN_MAP, 0, SWITCH("off")) \
    X(CONTOUR_FORMAT, OF(FIGURE), TEXT("")) \
    X(IMMEDIATE_DRAWING, OF(FIGURE), SWITCH("on")) \
    X(AXES_BOUNDS, OF(AXES), NUMBERS(4, 0, 0, 1, 1)) \
    X(MARGINS, OF(AXES), NUMBERS(4, 0.125, 0.125, 0.125, 0.125)) \
    X(AXES_VISIBLE, OF(AXES), SWITCHES("off")) \
    X(AXES_REVERSE, OF(AXES), SWITCHES("off")) \
    X(AUTO_TICKS, OF(AXES), SWITCHES("on")) \
    X(TIGHT_LIMITS, OF(AXES), SWITCHES("off")) \
    X(HAS_PLOT, 0, SWITCH("off")) \
    X(AUTO_CLEAR, OF(AXES), SWITCH("off")) \
    X(AUTO_SCALE, OF(AXES), SWITCH("on")) \
    X(ISOVIEW, OF(AXES), SWITCH("off")) \
    X(FILLED, OF(AXES), SWITCH("on")) \
    X(DATA_BOUNDS, OF(AXES), NUMBERS(0, 0, 1, 0, 1, -1, 1)) \
    X(ZOOM_BOX, OF(AXES), MATRIX) \
    X(LOG_FLAGS, OF(AXES), TEXT("nnn")) \
    X(GRID, OF(AXES), NUMBERS(0, -1, -1)) \
    X(GRID_STYLE, OF(AXES), NUMBERS(0, 1, 1)) \
    X(GRID_THICKNESS, OF(AXES), NUMBERS(0, 1, 1)) \
    X(X_LOCATION, OF(AXES), CHOICE("bottom", "top middle origin")) \
    X(Y_LOCATION, OF(AXES), CHOICE("left", "right middle origin")) \
    X(X_LOCATIONS, 0, MATRIX) \
    X(Y_LOCATIONS, 0, MATRIX) \
    X(Z_LOCATIONS, 0, MATRIX) \
    X(X_LABELS, 0, TEXT("")) \
    X(Y_LABELS, 0, TEXT("")) \
    X(Z_LABELS, 0, TEXT("")) \
    X(TICKS_FORMAT, OF(AXES), TEXTS("")) \
    X(VIEW, OF(AXES), CHOICE("2d", "3d")) \
    X(ROTATION_ANGLES, OF(AXES), NUMBERS(2, 0, 270)) \
    X(BOX, OF(AXES) | OF(TEXT), CHOICE("off", "on hidden_axes back_half")) \
    X(FOREGROUND, OF_DRAWN, NUMBERS(1, -1)) \
    X(BACKGROUND, OF_DRAWN | OF(FIGURE), NUMBERS(1, -2)) \
    X(THICKNESS, OF_DRAWN, NUMBERS(1, 1)) \
    X(LINE_STYLE, OF_DRAWN, NUMBERS(1, 1)) \
    X(LINE_MODE, OF_DRAWN, SWITCH("on")) \
    X(FILL_MODE, OF_DRAWN, SWITCH("off")) \
    X(CLIP_STATE, OF_DRAWN, CHOICE("clipgrf", "on off")) \
    X(MARK_MODE, OF_DRAWN, SWITCH("off")) \
    X(MARK_STYLE, OF_DRAWN, NUMBERS(1, 0)) \
    X(MARK_SIZE, OF_DRAWN, NUMBERS(0, 0)) \
    X(MARK_SIZE_UNIT, OF_DRAWN, CHOICE("tabulated", "point")) \
    X(MARK_FOREGROUND, OF_DRAWN, NUMBERS(0, -1)) \
    X(MARK_BACKGROUND, OF_DRAWN, NUMBERS(0, -2)) \
    X(MARK_STRIDE, OF(POLYLINE), NUMBERS(1, 1)) \
    X(MARK_OFFSET, OF(POLYLINE), NUMBERS(1, 0)) \
    X(FONT_SIZE, OF_WRITTEN, NUMBERS(1, 1)) \
    X(FONT_STYLE, OF_WRITTEN, NUMBERS(1, 6)) \
    X(FONT_FOREGROUND, OF_WRITTEN, NUMBERS(1, -1)) \
    X(FONT_ANGLE, OF(TEXT) | OF(LABEL), NUMBERS(1, 0)) \
    X(TEXT, OF(TEXT) | OF(LABEL) | OF(LEGEND), TEXT("")) \
    X(TEXT_BOX, OF(TEXT), NUMBERS(2, 0, 0)) \
    X(TEXT_BOX_MODE, OF(TEXT), CHOICE("off", "centered filled")) \
    X(ANCHOR, 0, NUMBERS(2, 0, 1)) \
    X(POSITION, OF(LABEL) | OF(LEGEND), NUMBERS(2, 0, 0)) \
    X(LINKS, OF(LEGEND), MATRIX) \
    X(LEGEND_LOCATION, OF(LEGEND), CHOICE("in_upper_right", "in_upper_left in_lower_right in_lower_left " \
        "out_upper_right out_upper_left out_lower_right out_lower_left upper_caption lower_caption by_coordinates")) \
    X(DATA, OF_SHAPES | OF(TEXT) | OF(MATPLOT), MATRIX) \
    X(POLYLINE_STYLE, OF(POLYLINE), NUMBERS(1, 1)) \
    X(CLOSED, OF(POLYLINE), SWITCH("off")) \
    X(BAR_WIDTH, OF(POLYLINE), NUMBERS(1, 0)) \
    X(X_SHIFT, OF(POLYLINE), MATRIX) \
    X(Y_SHIFT, OF(POLYLINE), MATRIX) \
    X(ARROW_SIZE_FACTOR, OF(POLYLINE), NUMBERS(1, 1)) \
    X(ARROW_SIZE, OF(SEGS), NUMBERS(1, 0)) \
    X(SEGS_COLOR, OF(SEGS), MATRIX) \
    X(GRID_X, 0, MATRIX) \
    X(GRID_Y, 0, MATRIX) \
    X(GRID_Z, 0, MATRIX) \
    X(GRID_COLOR, 0, MATRIX) \
    X(IS_SMOOTH, 0, SWITCH("off")) \
    X(LEVELS, 0, MATRIX) \
    X(Z_BOUNDS, OF(GRAYPLOT), MATRIX) \
    X(COLOR_RANGE, OF(GRAYPLOT), MATRIX) \
    X(DATA_MAPPING, OF(GRAYPLOT), CHOICE("scaled", "direct")) \
    X(RECT, OF(MATPLOT), MATRIX) \
    X(COLOR_MODE, OF_SURFACES, NUMBERS(1, 2)) \
    X(COLOR_FLAG, OF_SURFACES, NUMBERS(1, 0)) \
    X(CDATA_MAPPING, OF(FAC3D), CHOICE("direct", "scaled")) \
    X(SURFACE_MODE, OF_SURFACES, SWITCH("on")) \
    /* These are kept, but change no picture. */ \
    X(FIGURE_POSITION, OF(FIGURE), NUMBERS(2, 200, 200)) \
    X(AUTO_RESIZE, OF(FIGURE), SWITCH("on")) \
    X(ANTI_ALIASING, OF(FIGURE), CHOICE("off", "2x 4x 8x 16x")) \
    X(PIXMAP, OF(FIGURE), SWITCH("off")) \
    X(PIXEL_DRAWING_MODE, OF(FIGURE), TEXT("copy")) \
    X(INFO_MESSAGE, OF(FIGURE), TEXT("")) \
    X(ROTATION_STYLE, OF(FIGURE), CHOICE("unary", "multiple")) \
    X(TOOLBAR, OF(FIGURE), CHOICE("figure", "none")) \
    X(MENUBAR, OF(FIGURE), CHOICE("figure", "none")) \
    X(TOOLBAR_VISIBLE, OF(FIGURE), SWITCH("on")) \
    X(MENUBAR_VISIBLE, OF(FIGURE), SWITCH("on")) \
    X(INFOBAR_VISIBLE, OF(FIGURE), SWITCH("on")) \
    X(DOCKABLE, OF(FIGURE), SWITCH("on")) \
    X(RESIZE, OF(FIGURE), SWITCH("on")) \
    X(SUB_TICKS, OF(AXES), NUMBERS(0, 1, 1)) \
    X(GRID_POSITION, OF(AXES), CHOICE("background", "foreground")) \
    X(AUTO_MARGINS, OF(AXES), SWITCH("on")) \
    X(CUBE_SCALING, OF(AXES), SWITCH("on")) \
    X(HIDDEN_AXIS_COLOR, OF(AXES), NUMBERS(1, 4)) \
    X(HIDDENCOLOR, OF(AXES) | OF_SURFACES, NUMBERS(1, 4)) \
    X(ARC_DRAWING_METHOD, OF(AXES) | OF(ARC), CHOICE("lines", "nurbs")) \
    X(CLIP_BOX, OF_DRAWN, MATRIX) \
    X(FRACTIONAL_FONT, OF_WRITTEN, SWITCH("off")) \
    X(ALIGNMENT, OF(TEXT), CHOICE("left", "center right")) \
    X(AUTO_DIMENSIONNING, OF(TEXT), SWITCH("on")) \
    X(AUTO_POSITION, OF(LABEL), SWITCH("on")) \
    X(AUTO_ROTATION, OF(LABEL), SWITCH("on")) \
    X(INTERP_COLOR_MODE, OF(POLYLINE), SWITCH("off")) \
    X(INTERP_COLOR_VECTOR, OF(POLYLINE), MATRIX) \
    X(Z_SHIFT, OF(POLYLINE), MATRIX) \
    X(DISPLAY_FUNCTION, OF(POLYLINE), TEXT("")) \
    X(MARKS_COUNT, OF(LEGEND), NUMBERS(1, 3)) \
    X(LINE_WIDTH, OF(LEGEND), NUMBERS(1, 0.1))

#define PROPERTY_ENUMERATOR(name, ...) PROPERTY_##name,
typedef enum { PLOT_PROPERTIES(PROPERTY_ENUMERATOR) PROPERTY_COUNT } Property;
// clang-format on

#endif
