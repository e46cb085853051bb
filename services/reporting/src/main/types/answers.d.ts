// Short names for the schemas of the OpenAPI contract, whose types `npm run types` generates. No field is declared here.

type Schemas = import("../../../target/types/openapi.js").components["schemas"];

/** A decimal string where a double could lose digits: see api/amounts.js. */
type Amount = number | string;
type AmountField =
  | Exclude<keyof Schemas["ProjectedYear"], "year" | "policies">
  | "amount"
  | "annualPremium"
  | "change"
  | "closing"
  | "contract"
  | "contractPremium"
  | "current"
  | "currentPremium"
  | "heldChange"
  | "heldReserve"
  | "opening"
  | "sumAssured";

/** These hold rates and factors, some under the name of an amount. */
type AssumptionField = "shocks" | "whatIf";

/** An answer about the book as the dashboard parses it, so that plain arithmetic on an amount does not compile. */
type WithAmounts<T> = {
  [Field in keyof T]: Field extends AmountField
    ? T[Field] | string
    : Field extends AssumptionField
      ? T[Field]
      : WithAmounts<T[Field]>;
};

type Page<T> = Omit<Schemas["RunPage"], "items"> & { items: T[] };
type FieldError = Schemas["FieldError"];
type Fault = Schemas["Fault"];

type User = Schemas["Caller"];
type Role = User["roles"][number];
type Provider = Schemas["CodeFlow"];

type StoredTable = Schemas["StoredTable"];
type StoredBasis = Schemas["StoredBasis"];
type StoredProduct = Schemas["StoredProduct"];
type StoredLookup = Schemas["StoredLookup"];
type Stored = StoredTable | StoredLookup | StoredBasis | StoredProduct;
type ProductReceipt = Schemas["ProductReceipt"];
type BasisReceipt = Schemas["BasisReceipt"];
type TableReceipt = Schemas["TableReceipt"];
type Table = Schemas["TableDocument"];
type Product = Schemas["ProductDocument"];
type Basis = Schemas["BasisDocument"];
/** For code that reads the fields of a product and of a basis alike. */
type EitherDocument = Partial<Omit<Product, "name" | "reason"> & Omit<Basis, "name" | "reason">>;
type Lookup = Schemas["LookupDocument"];
type LookupReceipt = Schemas["LookupReceipt"];
type Doubt = Schemas["Doubt"];
type Fit = Schemas["FitAnswer"];

type Portfolio = WithAmounts<Schemas["Portfolio"]>;
type BookTotals = Omit<Portfolio, "runId" | "valuationDate" | "bases">;
type Subtotal = WithAmounts<Schemas["Subtotal"]>;
type BookUpdate = WithAmounts<Schemas["BookUpdate"]>;
type Projection = WithAmounts<Schemas["Projection"]>;

type Run = WithAmounts<Schemas["Run"]>;
type RunPolicy = WithAmounts<Schemas["RunPolicy"]>;
type Sensitivities = WithAmounts<Schemas["Sensitivities"]>;
type Movement = WithAmounts<Schemas["Movement"]>;
type PendingMovement = Schemas["Movement.Pending"];
type Steps = Pick<Movement, "opening" | "steps" | "closing">;
type FieldChange = Schemas["Movement.FieldChange"];

type Policy = WithAmounts<Schemas["IssuedPolicy"]>;
type Life = Schemas["PolicyDocument.Life"];
type PolicyAnswer = WithAmounts<Schemas["PolicyInBook"]>;
type PolicyHistory = WithAmounts<Schemas["PolicyHistory"]>;
type HistoryEvent = PolicyHistory["events"][number];
type Preview = WithAmounts<Schemas["Preview"]>;
type PolicyChange = Preview["examples"][number];
type PolicyState = NonNullable<PolicyChange["after"]>;
type Origin = Schemas["Origin"];
type Rejection = Schemas["Rejection"];

type Calculation = Schemas["CalculationAnswer"];
type Reserve = Schemas["CalculationAnswer.Reserve"];
type Period = Schemas["CalculationAnswer.Period"];
type FormulaWorking = Schemas["FormulaWorking"];
type DateWorking = Schemas["DateWorking"];
type DateLeg = Schemas["DateWorking.Leg"];
type Figures = Period["rates"];

type Import = Schemas["Import"];
type ImportPreview = WithAmounts<Schemas["ImportPreview"]>;
type CorrectionsPreview = WithAmounts<Schemas["CorrectionsPreview"]>;
type RowError = Schemas["RowError"];
/** What every answer to a file says of how it was read. */
type Reading = Pick<Import, "howRead" | "warnings">;
