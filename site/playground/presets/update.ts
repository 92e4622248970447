import { AllowList, nullable, oneOf, partial, required, withDefault } from "keyed-collections";

const create = AllowList.strict({
  title: required(String),
  state: withDefault(oneOf(["draft", "live"]), "draft"),
  due: nullable(Date),
});
const update = partial(create);

const post = create.parse({ title: "Notes", state: "live", due: "2030-01-31" });
post;

// An update needs no title, and gives the state no default.
// An input that was emptied clears a nullable field.
const changes = update.parse(new URLSearchParams("due="));
changes;
({ ...post, ...changes });

// A required field cannot be emptied.
update.validate(new URLSearchParams("title="));
