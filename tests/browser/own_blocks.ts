// Users' blocks and palettes.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertCurve, chainToScope } from "./fixtures/diagrams";
import { withEditor } from "./fixtures/editor";

const OFFSET_BLOCK = `
function [x, y, typ] = OFFSET(job, arg1, arg2)
    x = []; y = []; typ = [];
    select job
    case "set" then
        x = arg1;
        exprs = arg1.graphics.exprs;
        while %t
            [ok, shift, exprs] = scicos_getvalue("Add an offset", "Offset", list("vec", 1), exprs);
            if ~ok then
                break
            elseif shift > 100 then
                message("The offset is too large");
            else
                x.graphics.exprs = exprs;
                x.model.rpar = shift;
                break
            end
        end
    case "define" then
        model = scicos_model(sim = list("add_offset", 5), in = 1, out = 1, rpar = 1, dep_ut = [%t, %f]);
        x = standard_define([2, 2], model, "1", "xstringb(orig(1), orig(2), ""u+c"", sz(1), sz(2), ""fill"")");
    end
endfunction

function block = add_offset(block, flag)
    if flag == 1 then
        block.outptr(1) = block.inptr(1) + block.rpar;
    end
endfunction`;

test(
    "a user's block works like ours, from a palette that lasts",
    withEditor(async (editor) => {
        editor.write("OFFSET.sci", OFFSET_BLOCK);
        editor.evaluate(`
            scs_m = scicos_diagram();
            scs_m.props.tf = 10;
            ${chainToScope(["GENSIN_f"], ["GAINBLK", "2"])}
            scicos_write("chain.cosf", scs_m);`);
        await editor.open();
        await editor.choose("Block", "Add a block of your own…");
        await editor.answer({ Interfacing: "OFFSET", File: "OFFSET.sci", Palette: "Mine" });
        await editor.stop("SIGINT");

        await editor.open("edit", "chain.cosf");
        await editor.page.locator("summary", { hasText: "Mine" }).waitFor();
        const place = await editor.pointOn(editor.block("GAINBLK"));
        await editor.click(editor.block("GAINBLK"));
        await editor.press("Delete");
        await editor.dragFromPalette("OFFSET", place);
        const block = editor.block("OFFSET");
        assert.equal(await block.textContent(), "u+c");
        await editor.link(editor.block("GENSIN_f"), block);
        await editor.link(block, editor.block("CSCOPE"));

        await editor.click(block, 2);
        await editor.dialog.getByLabel("Offset", { exact: true }).fill("1000");
        await editor.dialog.getByText("The offset is too large").waitFor();
        await editor.answer({ Offset: "2 + 3" });
        await editor.run();
        assertCurve(await editor.rows(), 1, (time) => 5 + Math.sin(time));
    }),
);

test(
    "a super block is saved as a new block, and xcosPalAdd shows a palette",
    withEditor(async (editor) => {
        const palette = 'xcosPalAdd(xcosPalAddBlock(xcosPal("Sums"), "BIGSOM_f"), "Course");';
        await editor.openBuilt(chainToScope(["GENSIN_f"], ["GAINBLK", "3"]) + palette);
        await editor.page.locator("summary", { hasText: "Course / Sums" }).waitFor();
        const place = await editor.pointOn(editor.block("GAINBLK"));
        await editor.click(editor.block("GAINBLK"));
        await editor.press("Control+g");
        await editor.choose("Block", "Save as a new block…");
        await editor.answer({ "File name": "TRIPLE" });
        await editor.click(editor.block("SUPER_f"));
        await editor.press("Delete");
        await editor.dragFromPalette("TRIPLE", place);
        await editor.link(editor.block("GENSIN_f"), editor.block("TRIPLE"));
        await editor.link(editor.block("TRIPLE"), editor.block("CSCOPE"));
        await editor.run();
        assertCurve(await editor.rows(), 1, (time) => 3 * Math.sin(time));
    }),
);
