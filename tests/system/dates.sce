assert_checkequal(datenum([0, 1, 1; 1970, 1, 1]), [1; 719529]);
assert_checkequal(datenum(2000, 3, 1, 18, 0, 0) - datenum(2000, 2, 28), 2.75);
assert_checkequal(datenum(2400, 1, 1) - datenum(2000, 1, 1), 146097);
assert_checkequal(eomday([1900, 2000, 2023, 2023], [2, 2, 4, 12]), [28, 29, 30, 31]);
assert_checkerror("eomday(2000, 13)", "from 1 to 12");

// Every day of a full cycle of the calendar is a real date, and converts back.
days = datenum(1999, 1, 1) + (0:146097)';
dates = datevec(days);
assert_checkequal(datenum(dates), days);
assert_checktrue(dates(:, 3) >= 1 & dates(:, 3) <= eomday(dates(:, 1), dates(:, 2)));
assert_checkequal(datevec(datenum(2024, 2, 28) + 1.5), [2024, 2, 29, 12, 0, 0]);

[number, name] = weekday(datenum(2000, 1, 1), "long");
assert_checkequal(list(number, name), list(7, "Saturday"));
page = calendar(2024, 2);
assert_checkequal(page(3)([1, 5], :), [0, 0, 0, 1, 2, 3, 4; 26, 27, 28, 29, 0, 0, 0]);
assert_checkequal(etime([2024, 3, 1, 0, 0, 0.5], [2024, 2, 29, 23, 59, 0]), 60.5);

setenv("TZ", "UTC");
assert_checkequal(getdate(86400 * 366 + 3661.5), [1971, 1, 53, 2, 7, 2, 1, 1, 1, 500]);
assert_checkequal(regexp(date(), "/^\d\d-[A-Z][a-z]{2}-\d{4}$/"), 1);

tic();
sleep(5);
assert_checktrue(toc() >= 0.005);
assert_checkerror("sleep(%inf)", "finite");
