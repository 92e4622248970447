// Finds the values that validators echo in their messages.

import { layout } from "./layout.js";
import type { Reader } from "./reader.js";

export const VALIDATORS: Record<string, Reader> = {
  "a value that fails a pattern of Joi": layout(
    { signs: " ", clue: / with value "/, form: "echo" },
    / with value (?<=(?:"(?<name>[^"\n]{1,100})"|(?<path>[^\s"]{1,100})) with value )(?<value>".*?)(?= fails to match| matches the inverted|$)/gm,
  ),
  "a value that is out of Mongoose's bounds": layout(
    { signs: " ", clue: /` \(/, form: "echo" },
    /Path `(?<name>[^`\n]{1,100})` \((?<value>.*?)(?=(?:, length \d+)?\) is |$)/gm,
  ),
  "a value that fails a pattern of Mongoose": layout(
    { signs: " ", clue: /` is invalid \(/, form: "echo" },
    /Path `(?<name>[^`\n]{1,100})` is invalid \((?<value>.*?)(?=\)\.(?![^\s,'"`\\\]])|$)/gm,
  ),
  "a value that fails a validator of Mongoose": layout(
    { signs: " ", clue: /` with value `/, form: "echo" },
    /path `(?<name>[^`\n]{1,100})` with value (?<value>`.*?(?:`(?![^\s,'"\\\]])|$))/gm,
  ),
  "a value that is not in an enum of Mongoose": layout(
    { signs: " ", clue: /` is not a valid enum /, form: "echo" },
    /`(?<value>[^`\n]*)(?=` is not a valid enum value for path `(?<name>[^`\n]{1,100})`)/g,
  ),
  "a value that Mongoose cannot cast": layout(
    { signs: " ", clue: / failed for value /, form: "echo" },
    / failed for value (?<value>.*?)(?=(?: \(type \w{1,50}\))? at path "(?<name>[^"\n]{1,100})"|$)/gm,
  ),
  "a variable that graphql-js refuses": layout(
    { signs: '"', clue: /" got invalid value /, form: "echo" },
    /"\$(?<name>\w{1,100})" got invalid value (?<value>".*?(?:(?<!\\)"|\\\\"|$)|.*?)(?= at "(?<path>[^"\n]{1,200})"; |; |$)/gm,
  ),
  "an argument that graphql-js refuses": layout(
    { signs: '"', clue: /" has invalid value /, form: "echo" },
    /Argument "(?<name>\w{1,100})" has invalid value (?<value>.*?)(?=\.(?![^\s'"`\]])|$)/gm,
  ),
  // These messages do not say which field they are about, so any text in them may be a password.
  "a text that a scalar of graphql-js refuses, in the error's cause": layout(
    { signs: " ", clue: / cannot represent /, keywords: [/cannot represent /] },
    / cannot represent (?<!; (?:\w{1,50}|Enum "\w{1,100}") cannot represent )[\w -]{1,40} value: "(?<value>.*?)(?=(?<!\\)"|(?<=\\\\)"|$)/gm,
  ),
  "a text that an enum of graphql-js refuses, likewise": layout(
    { signs: '"', clue: /" does not exist in "/, keywords: [/does not exist in "/] },
    /(?<!; )Value "(?<value>[^"\n]*)(?=" does not exist in "\w{1,100}" enum)/g,
  ),
  "a text that Valibot received": layout(
    { signs: '"', clue: /received "/i, keywords: [/received "/] },
    /\bInvalid (?!key)[\w -]{1,30}: (?:Expected .{1,200}? but r|R)eceived "(?<value>.*?)(?="(?![^\s'"`,.\\\]])|$)/gm,
  ),
};
