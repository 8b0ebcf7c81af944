// Fails unless api/openapi.json is valid OpenAPI 3.1, with every reference leading somewhere.
import { Validator } from "@seriousme/openapi-schema-validator";

const file = process.argv[2] ?? "api/openapi.json";
const validator = new Validator();
const { valid, errors } = await validator.validate(file);

if (!valid || validator.version !== "3.1") {
  console.error(`${file} is not valid OpenAPI 3.1:`, errors ?? `it is ${validator.version}`);
  process.exitCode = 1;
}
