import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist", ".cache", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["{src,scripts,bench}/**/*.ts"],
    // TypeScript sees all of AssemblyScript's integer types as `number`, and would call each conversion needless.
    ignores: ["src/syntax/assembly/**"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
      eqeqeq: "error",
    },
  },
);
