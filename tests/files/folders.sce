[folder, name, extension] = fileparts(["/a/b.c/d.tar.gz", ".rc", "x\y", "a/"]);
assert_checkequal([folder; name; extension], ["/a/b.c/", "", "x/", "a/"; "d.tar", ".rc", "y", ""; ".gz", "", "", ""]);
assert_checkequal([basename("a/b.sce"), fileext("a/b.sce"), dirname("a/b/"), dirname("b")], ["b", ".sce", "a", "."]);
assert_checkequal(fullfile("a/", "/b", "", "c.d"), "a/b/c.d");
assert_checkequal(pathconvert("TMPDIR\a"), TMPDIR + "/a/");
assert_checkequal(fullpath("/a/./b/../c//d"), "/a/c/d");
assert_checkequal(getrelativefilename("/a/b/c", "/a/d/e.txt"), "../../d/e.txt");
assert_checkequal(getrelativefilename("/a", "/a/e.txt"), "e.txt");

here = pwd();
assert_checkequal([mkdir("run [1]/deep"), mkdir("run [1]")], [1, 2]);
mputl("one", "run [1]\a.txt");
mputl("three", "run [1]/b.txt");
assert_checkequal(listfiles("run [1]"), ["a.txt"; "b.txt"; "deep"]);
assert_checkequal(listfiles("run [1]/*.txt"), "run [1]/" + ["a.txt"; "b.txt"]);
assert_checkequal(findfiles("run [1]", "b*"), "b.txt");
listing = dir("run [1]");
assert_checkequal(listing.isdir, [%f; %f; %t]);
assert_checkequal(listing.bytes(1:2), [4; 6]);

assert_checkequal(copyfile("run [1]", "copy"), 1);
assert_checkequal(copyfile("copy", "copy/deep"), 0);
assert_checkequal(copyfile("copy/a.txt", "copy/a.txt"), 1);
assert_checkequal(movefile("copy/a.txt", "copy/deep"), 1);
assert_checkequal(mgetl("copy/deep/a.txt"), "one");
assert_checkequal(isfile(["copy/a.txt", "copy/b.txt", "copy"]), [%f, %t, %f]);
assert_checkerror("copyfile(""missing"", ""copy"")", "cannot read missing");

assert_checkequal(cd("copy"), here + "/copy");
mdelete("*");
assert_checkequal(ls(), "deep");
assert_checkfalse(removedir("."));
cd("..");
assert_checkerror("cd missing", "cannot go to missing");
assert_checkequal([rmdir("copy"), rmdir("copy", "s")], [0, 1]);
assert_checkfalse(isdir("copy"));

path = tempname("run");
assert_checktrue(isfile(path) & dirname(path) == TMPDIR & path <> tempname("run"));

// Moving a folder's content up must not remove an inner folder of the same name.
mkdir("unpacked/tool/tool");
mputl("kept", "unpacked/tool/tool/a.txt");
assert_checkequal(movefile("unpacked/tool", "unpacked"), 0);
assert_checkequal(mgetl("unpacked/tool/tool/a.txt"), "kept");
assert_checkequal(movefile("unpacked/tool/tool", "unpacked"), 1);
assert_checkequal(mgetl("unpacked/a.txt"), "kept");

assert_checkequal(host("ln -s missing broken.lnk"), 0);
assert_checkequal(dir("*.lnk").name, "broken.lnk");
