// The shapes of the server's answers, which docs/web.md describes, and of what the page passes around.

type Json = null | boolean | number | string | Json[] | JsonMap;
interface JsonMap {
  [name: string]: Json;
}

interface View {
  tag: string;
  props: Props;
  children: [string, View | string][];
}
type Props = Record<string, unknown>;
type Child = View | string | null | undefined | false | Child[];
type FieldEvent = Event & { target: HTMLInputElement };

interface Model {
  title: string;
  words: { record: string; records: string; symbol: string; currency: string; disposable_income: string };
  baseline: string;
  data: { name: string; description: string | null; count: number };
  incidence: string | null;
  revenue: string;
  outcomes: { name: string; title: string; sign: number }[];
  has_disposable_income: boolean;
  years: number[];
  default_years: [number, number];
  breakdowns: Named[];
  parameters: { name: string; title: string; section: string; is_number: boolean }[];
  examples: { title: string; reform: JsonMap }[];
  household: { entities: Entity[]; example: JsonMap; rate_inputs: string[]; results: Named[] };
  jobs: (Named & { description: string })[];
}

interface Named {
  name: string;
  title: string;
}

interface Entity {
  name: string;
  plural: string;
  within: string | null;
  role: { name: string; choices: string[] } | null;
  inputs: Input[];
}

interface Input extends Named {
  description: string;
  type: "number" | "whole" | "flag";
  is_required: boolean;
  codes: { code: number; title: string }[] | null;
  start: number;
}

interface Parameter extends Named {
  description: string;
  rules: string;
  index: string | null;
  is_indexable: boolean;
  year_label: string | null;
  carries_on: boolean;
  labels: { name: string; choices: Json[] }[];
  fields: Field[];
}

interface Field {
  key: string;
  labels: JsonMap;
  column: string | null;
  title: string;
  unit: "money" | "percent" | "number" | "whole" | "flag" | "text" | "json";
  min: number | null;
  max: number | null;
  options: Json[] | null;
  baseline: Json[];
  reform: Json[];
}

/** One value that a reform states. */
interface Change {
  key: string;
  from: string | null;
  labels: JsonMap;
  value: Json;
}

interface Scenario {
  reform: JsonMap;
  baseline: JsonMap;
  years: string;
  year: number;
}

interface Fault {
  parameter: string | null;
  labels: string;
  message: string;
}
interface Refusal {
  error: string;
  faults: Fault[];
}

type Row = Record<string, number | string | null>;
interface Table {
  title: string;
  columns: { name: string; label: string; decimals: number | null }[];
  rows: Row[];
  csv: string;
}

interface Score {
  years: Table;
  deciles: Table | null;
  decile_year: number;
  scale: { size: number; name: string; decimals: number };
  notes: string[];
  warnings: Fault[];
  notices: string[];
}

interface Solution {
  reform: JsonMap;
  status: "reached" | "jump";
  change: number;
}

interface HouseholdAnswer {
  year: number;
  amounts: Table;
  explanation: { lines: ExplainedLine[]; csv: string };
  notes: string[];
  warnings: string[];
  varied: Varied | null;
}

interface Varied {
  at: number;
  curve: Table;
  cliffs: Table;
}

interface Amount extends Named {
  unit: Field["unit"];
  baseline: number;
  reform: number;
  code?: string | null;
}

interface ExplainedLine extends Amount {
  is_input: boolean;
  members: Amount[];
  parameters: Amount[];
}

interface JobResult {
  summary: string;
  tables: (Table & { chart: string | null })[];
  warnings: string[];
  notes: string[];
  report: string | null;
}

interface Series {
  name: string;
  tone: string;
  values: (number | null)[];
}
