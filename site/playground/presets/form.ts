import {
  AllowList,
  arrayOf,
  bounded,
  Integer,
  oneOf,
  required,
  StrongParameters,
  withDefault,
} from "keyed-collections";

const signup = AllowList.strict({
  name: required(bounded(String, { max: 40 })),
  age: bounded(Integer, { min: 18 }),
  plan: withDefault(oneOf(["free", "pro"]), "free"),
  tags: arrayOf(String),
});

function submit(form: string) {
  const body = new URLSearchParams(form);
  const request = new Request("https://example.com/", { method: "POST", body });
  return StrongParameters.fromBody(request);
}

// The age becomes a number, and admin is not on the list.
signup.parse(await submit("name=Ada&age=36&tags[]=maths&admin=1"));

// Each field that is wrong has an issue.
signup.validate(await submit("name=&age=twelve&plan=gold"));
