// Paths are from the repository's top, where `make lint-web` runs, so that they reach tests/browser.
import js from "@eslint/js";
import globals from "globals";

const MARKUP = /^(innerHTML|outerHTML|insertAdjacentHTML|setHTMLUnsafe)$/;

export default [
  { ignores: ["build/", "clients/js/types/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: `MemberExpression[property.name=${MARKUP}]`,
          message: "Build elements with dom.js, so that users' text stays text.",
        },
      ],
    },
  },
  {
    files: ["clients/js/**", "clients/web/**", "tests/browser/**"],
    languageOptions: { globals: globals.browser },
  },
  { files: ["clients/tools/**", "tests/**"], languageOptions: { globals: globals.node } },
];
