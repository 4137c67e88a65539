import { after } from "node:test";
import { closeBrowser } from "./harness";

import "./tutorial";
import "./guide";
import "./editing";
import "./own_blocks";
import "./simulation";
import "./circuit";
import "./safety";

after(closeBrowser);
