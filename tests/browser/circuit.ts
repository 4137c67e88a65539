// A circuit, drawn from an empty diagram.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertCurve } from "./fixtures/diagrams";
import { type Side, withEditor } from "./fixtures/editor";

test(
    "a capacitor charges through a resistor",
    withEditor(async (editor) => {
        await editor.open();
        const places: [string, number, number][] = [
            ["ConstantVoltage", 400, 400],
            ["Resistor", 520, 250],
            ["Capacitor", 700, 250],
            ["VoltageSensor", 700, 400],
            ["Ground", 900, 650],
            ["CSCOPE", 1100, 550],
            ["CLOCK_c", 1100, 400],
        ];
        for (const [name, x, y] of places) {
            await editor.typeBlock(name, [x, y]);
        }
        type Pin = [name: string, side: Side];
        const wire = async ([first, firstSide]: Pin, [second, secondSide]: Pin) =>
            editor.drag(
                await editor.pointOn(editor.block(first), firstSide),
                await editor.pointOn(editor.block(second), secondSide),
            );
        // Square ports have no direction: this one joins two inputs.
        await wire(["ConstantVoltage", "left"], ["Resistor", "left"]);
        await wire(["Resistor", "right"], ["Capacitor", "left"]);
        await wire(["VoltageSensor", "left"], ["Capacitor", "left"]);
        await wire(["Capacitor", "right"], ["Ground", "top"]);
        await wire(["VoltageSensor", "right"], ["Capacitor", "right"]);
        await wire(["ConstantVoltage", "right"], ["Ground", "top"]);
        await wire(["Resistor", "right"], ["CSCOPE", "left"]);
        await editor.page.getByText("must go to a square port").waitFor();
        await wire(["VoltageSensor", "bottom"], ["CSCOPE", "left"]);
        await wire(["CLOCK_c", "bottom"], ["CSCOPE", "top"]);
        assert.equal(await editor.block("IMPSPLIT_f").count(), 3);

        await editor.setParameters(editor.block("ConstantVoltage"), { Voltage: "5" });
        await editor.setParameters(editor.block("Resistor"), { Resistance: "400" });
        await editor.setParameters(editor.block("Capacitor"), { Capacitance: "0.01" });
        await editor.run();
        assertCurve(await editor.rows(), 1, (time) => 5 * (1 - Math.exp(-time / 4)));
    }),
);
