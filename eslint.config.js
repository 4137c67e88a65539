import typescript from "typescript-eslint";

export default typescript.config(typescript.configs.recommendedTypeChecked, {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
        eqeqeq: "error",
        "@typescript-eslint/no-floating-promises": [
            "error",
            { allowForKnownSafeCalls: [{ from: "package", name: ["test"], package: "node:test" }] },
        ],
        // Users' text must stay text.
        "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }],
    },
});
