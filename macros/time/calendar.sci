// Dates of the Gregorian calendar, counted in days.

// leap = isLeapYear(years)
//
// Whether each year of the Gregorian calendar has 366 days.
// Example:
// isLeapYear([1900, 2000, 2024])
function leap = isLeapYear(years)
    _check_argument("isLeapYear", 1, years, "real");
    leap = (modulo(years, 4) == 0 & modulo(years, 100) <> 0) | modulo(years, 400) == 0;
endfunction

// days = eomday(years, months)
//
// The number of days in each month.
// Example:
// eomday(2024, 2)
function days = eomday(years, months)
    _check_integers("eomday", 1, years, -%inf, %inf);
    _check_integers("eomday", 2, months, 1, 12);
    if ~isequal(size(years), size(months)) then
        error("eomday: arguments 1 and 2 must have the same size.");
    end
    days = _day_number(years, months + 1, 1) - _day_number(years, months, 1);
endfunction

// Counting years from March puts the leap day last, and makes the months' lengths regular: 153 days in 5.
function number = _day_number(year, month, day)
    months = 12 * year + month - 3;
    year = floor(months / 12);
    leap_days = floor(year / 4) - floor(year / 100) + floor(year / 400);
    number = 365 * year + leap_days + floor((153 * (months - 12 * year) + 2) / 5) + day + 60;
endfunction

// days = datenum()
// days = datenum(year, month, day, hour, minute, second)
// days = datenum(dates)
//
// A date as a number of days: 1 January of the year 0 is 1. The time may be left out. dates has rows of 3 or 6.
// Example:
// datenum(2024, 3, 1) - datenum(2024, 2, 1)
function days = datenum(varargin)
    fields = varargin;
    if length(fields) == 0 then
        fields = list(clock());
    end
    if length(fields) == 1 then
        dates = fields(1);
        _check_argument("datenum", 1, dates, "real matrix");
        for i = 1:size(dates, 2)
            fields(i) = dates(:, i);
        end
    end
    if and(length(fields) <> [3, 6]) then
        error("datenum: a date is year, month and day, perhaps followed by hour, minute and second.");
    end
    for i = 1:length(fields)
        _check_argument("datenum", i, fields(i), "real");
    end
    _check_integers("datenum", 2, fields(2), 1, 12);
    days = _day_number(fields(1), fields(2), fields(3));
    if length(fields) == 6 then
        days = days + (3600 * fields(4) + 60 * fields(5) + fields(6)) / 86400;
    end
endfunction

// dates = datevec(days)
// [year, month, day, hour, minute, second] = datevec(days)
//
// The reverse of datenum, with a row for each date.
// Example:
// datevec(datenum(2024, 2, 28) + 1.5)
function [year, month, day, hour, minute, second] = datevec(days)
    _check_argument("datevec", 1, days, "real");
    whole = floor(days);
    // Dividing by the mean length of a year, then of a month, is at most one too high.
    year = floor((whole + 2) / 365.2425);
    year = year - bool2s(_day_number(year, 1, 1) > whole);
    month = min(floor((whole - _day_number(year, 1, 1)) / 29) + 1, 12);
    month = month - bool2s(_day_number(year, month, 1) > whole);
    day = whole - _day_number(year, month, 0);
    second = 86400 * (days - whole);
    hour = floor(second / 3600);
    minute = floor(second / 60) - 60 * hour;
    second = second - 3600 * hour - 60 * minute;
    if argn(1) <= 1 then
        year = [year(:), month(:), day(:), hour(:), minute(:), second(:)];
    end
endfunction

// [numbers, names] = weekday(days)
// [numbers, names] = weekday(days, "long")
//
// The day of the week of dates from datenum. Sunday is 1.
// Example:
// [number, name] = weekday(datenum(2000, 1, 1), "long")
function [numbers, names] = weekday(days, varargin)
    if argn(2) == 0 then
        days = datenum();
    end
    _check_argument("weekday", 1, days, "real");
    numbers = pmodulo(floor(days) - 2, 7) + 1;
    names = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
    names = matrix(names(numbers), size(numbers));
    if length(varargin) == 0 || varargin(1) <> "long" then
        names = part(names, 1:3);
    end
endfunction

function name = _month_name(month)
    names = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    name = names(month);
endfunction

// page = calendar(year, month)
// page = calendar(days)
//
// A month, by default this one, as list(title, names of the days, 6x7 matrix). Weeks start on Monday.
// Example:
// page = calendar(2024, 2); page(3)
function page = calendar(year, month)
    if argn(2) == 0 then
        year = now();
    end
    if argn(2) < 2 then
        [year, month] = datevec(year);
    end
    _check_argument("calendar", 1, year, "real scalar");
    _check_argument("calendar", 2, month, "real scalar");
    days = 1:eomday(year, month);
    weeks = zeros(7, 6);
    weeks(pmodulo(weekday(datenum(year, month, 1)) - 2, 7) + days) = days;
    page = list(_month_name(month) + " " + string(year), "Mon  Tue  Wed  Thu  Fri  Sat  Sun", weeks');
endfunction
