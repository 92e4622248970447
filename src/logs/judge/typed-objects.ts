// Objects that say what they are, and so which of their parts are secrets.

interface TypedObject {
  /** The key under which it says what it is. */
  readonly key: string;
  readonly type: string;
  readonly secretParts: readonly string[];
  /** The name under which those parts are judged and masked. */
  readonly name: string;
}

const TYPED_OBJECTS: TypedObject[] = [
  // Kubernetes
  { key: "kind", type: "Secret", secretParts: ["data", "stringData"], name: "secret" },
  // JSON Web Keys
  {
    key: "kty",
    type: "RSA",
    secretParts: ["d", "p", "q", "dp", "dq", "qi", "oth"],
    name: "privateKey",
  },
  { key: "kty", type: "EC", secretParts: ["d"], name: "privateKey" },
  { key: "kty", type: "OKP", secretParts: ["d"], name: "privateKey" },
  { key: "kty", type: "oct", secretParts: ["k"], name: "secretKey" },
];

const TYPE_KEYS = /* @__PURE__ */ new Set(/* @__PURE__ */ TYPED_OBJECTS.map(({ key }) => key));
const PARTS = /* @__PURE__ */ new Set(
  /* @__PURE__ */ TYPED_OBJECTS.flatMap(({ secretParts }) => secretParts),
);

export function isTypeKey(key: string): boolean {
  return TYPE_KEYS.has(key);
}

/** Whether this is the key of a secret in an object of some type. */
export function isSecretPart(key: string): boolean {
  return PARTS.has(key);
}

/** The names that an object's type gives to one of its parts. */
export function namesByType(valueUnder: (key: string) => unknown, part: string): string[] {
  return TYPED_OBJECTS.filter(
    ({ key, type, secretParts }) => secretParts.includes(part) && valueUnder(key) === type,
  ).map(({ name }) => name);
}
