import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const ANNOTATION_RULES = [
  "explicit-function-return-type",
  "no-explicit-any",
  ...["argument", "assignment", "call", "member-access", "return"].map((use) => `no-unsafe-${use}`),
];

export default defineConfig(
  globalIgnores(["**/dist/", "**/coverage/", "apps/docs/site/"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, linterOptions: { reportUnusedDisableDirectives: "error" } },
  {
    files: ["**/*.{ts,mts,cts,tsx}"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "./tsconfig.json", tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      // `require` at first need keeps start-up short, and unlike `import()` it works inside jest.
      "@typescript-eslint/no-require-imports": "off",
      // `async` without `await` turns a throw into a rejection.
      "@typescript-eslint/require-await": "off",
      // Whatever a user throws or aborts with is passed on as it is.
      "@typescript-eslint/prefer-promise-reject-errors": ["error", { allowThrowingUnknown: true }],
    },
  },
  { files: ["apps/ui/assets/**"], languageOptions: { globals: globals.browser } },
  // Tests need no annotations, and pass wrong values on purpose.
  {
    files: ["**/test/**"],
    rules: Object.fromEntries(ANNOTATION_RULES.map((name) => [`@typescript-eslint/${name}`, "off"])),
  },
  // AssemblyScript, whose own compiler checks its types. Its `==` is strict, its casts convert, and it has 64-bit integers.
  {
    files: ["packages/*/kernels/**"],
    extends: [tseslint.configs.disableTypeChecked],
    rules: { "no-loss-of-precision": "off" },
  },
  // These import packages that are installed only when they are run.
  {
    files: ["scripts/install-check/**", "apps/examples/standalone/**", "apps/runners/test/ordinary-project/**"],
    extends: [tseslint.configs.disableTypeChecked],
  },
);
