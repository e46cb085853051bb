// The API's answers as the dashboard reads them. The schemas in contracts/ are the reference.

/** A decimal string where a double could lose digits. */
type Amount = number | string;
type Figures = Record<string, number>;
type Page<T> = { items: T[]; next: string | null };
type FieldError = { field: string; message: string };

/** A table, basis or product: its document, with what storing it adds. */
type Stored = { name: string; code?: string; version: number; author: string; storedAt: string; [field: string]: any };
type Rates = { firstAge: number; ultimate: number[]; select?: { firstAge: number; rates: number[][] } };

type Subtotal = {
  product?: string;
  method?: string;
  issueYear?: number;
  currency: string;
  policies: number;
  failed: number;
  unpriced: number;
  reserve: Amount;
  heldReserve: Amount;
  sumAssured: Amount;
  contractPremium: Amount;
  currentPremium: Amount;
};
type BookTotals = {
  policies: number;
  failed: number;
  notStarted: number;
  ended: number;
  totals: Subtotal[];
  products: Subtotal[];
  methods: Subtotal[];
  issueYears: Subtotal[];
};
type Portfolio = BookTotals & { runId: number; valuationDate: string; bases: Figures };
type Run = Partial<BookTotals> & {
  id: number;
  status: string;
  progress: number;
  trigger: string;
  live: boolean;
  valuationDate: string;
  bases: Figures;
  author: string;
  reason?: string;
  startedAt: string;
  endedAt?: string;
  failure?: string;
  whatIf?: { bases?: object; method?: string | { type: string }; shocks?: Figures };
  asOfRun?: number;
  sensitivityOf?: number;
  previousRun?: number;
  replayOf?: number;
  modelVersion: number;
  identical?: boolean;
  withinRounding?: boolean;
  differences?: string[];
  closed: boolean;
  closedBy?: string;
  closedReason?: string;
  closedAt?: string;
  rowsKept: boolean;
  fingerprint?: string;
};
type BookUpdate = {
  portfolio?: Portfolio;
  running: Run[];
  newestRun: number;
  events: { rejected: number; waiting: number };
};
type Projection = {
  items: Record<
    "year" | "policies" | "reserve" | "premiums" | "claims" | "survivalBenefits" | "surrenders" | "expenses",
    Amount
  >[];
};

type Steps = { opening: Amount; steps: { name: string; amount: Amount }[]; closing: Amount };
type FieldChange = { field: string; from?: unknown; to?: unknown };
type Movement = Steps & {
  from: number;
  to: number;
  fromDate: string;
  toDate: string;
  currency: string;
  reason?: string;
  products: (Steps & { product: string })[];
  changes: {
    kind: string;
    name: string;
    fromVersion?: number;
    toVersion?: number;
    authors: string[];
    reasons: string[];
    fields: FieldChange[];
  }[];
  movers: { policyId: string; product: string; opening: Amount; closing: Amount; change: Amount }[];
};
type Fault = { kind: string; topic?: string; message: string };
type Pending = { status: string; progress: number };
type Sensitivities = Pending & {
  id: number;
  valuationDate: string;
  base: Subtotal[];
  items: {
    runId: number;
    status: string;
    shocks: Figures;
    failed: number;
    effects: { currency: string; reserve: Amount; change: Amount; heldChange: Amount }[];
  }[];
};

type Life = { sex: string; age?: number; birthDate?: string; deathDate?: string };
type Policy = {
  policyId: string;
  product: string;
  issueDate: string;
  lives: Life[];
  sumAssured: Amount;
  termYears?: number;
  premiumYears?: number;
  premiumFrequency: string;
  annualPremium?: Amount;
  indexAtIssue?: number;
};
type RunPolicy = {
  policyId: string;
  product: string;
  currency: string;
  status: string;
  reserve: Amount;
  heldReserve: Amount;
  failure?: string;
};
type PolicyAnswer = Omit<RunPolicy, "product"> & {
  policy: Policy;
  premium: { contract: Amount; current?: Amount };
  runId: number;
  valuationDate: string;
  revision: number;
  productVersion: number;
  terminations: { date: string; reason: string; reinstatedOn?: string }[];
};
type Origin = {
  partition: number;
  offset: number;
  receivedAt: string;
  author?: string;
  importId?: string;
  row?: number;
};
type PolicyHistory = {
  events: {
    type: string;
    date: string;
    policy?: Policy;
    contractPremium?: Amount;
    pricedOn?: string;
    life?: number;
    reason?: string;
    origin: Origin;
  }[];
  runs: { runId: number; valuationDate: string; trigger: string; status: string; reserve: Amount }[];
};
type Rejection = {
  policyId: string | null;
  code: string;
  message: string;
  waiting: boolean;
  origin: Origin;
  text: string;
};

type Period = {
  month: number;
  rates: Figures;
  survival: number;
  discount: number;
  cashFlows: Figures;
  facklerU?: number;
  facklerK?: number;
};
type Reserve = {
  method: string;
  applied: string;
  reason: string;
  alpha?: number;
  beta?: number;
  modifiedYears?: number;
  reserveAtDate?: number;
  schedule: { month: number; reserve: number; presentValues: Figures }[];
  explanation?: { yardsticks: Figures; periods: Period[]; atDate: Figures };
};
type Calculation = {
  premiums: Record<"netSingle" | "annuity" | "net" | "gross", number>;
  warnings: string[];
  reserves: Reserve[];
};
type Fit = {
  law: { type: string };
  fromAge: number;
  toAge: number;
  rSquared: number;
  rootMeanSquareError: number;
  maxAbsoluteError: number;
  residuals: { age: number; fitted: number }[];
};

type Reading = { howRead?: Record<string, unknown>; warnings?: string[] };
type RowError = { sheet?: string; row: number; policyId?: string; column?: string; value?: string; message: string };
type ImportCounts = Reading & {
  rows: number;
  accepted: number;
  rejected: number;
  errors: RowError[];
  changes?: Record<
    "issued" | "amended" | "reinstated" | "terminated" | "unchanged" | "withheld" | "inForce",
    number
  > & {
    needsConfirmation: boolean;
  };
};
type ImportPreview = ImportCounts & { policies: Policy[] };
type Import = ImportCounts &
  Pending & { id: string; name?: string; author: string; startedAt: string; failure?: string };
