import { InputError } from "../../common/errors.js";
import { SERVER_GONE, type ServerCalls } from "../../publish/server-calls.js";

/** Posts a request to the server, with the token from the page's address. */
export async function callServer<Route extends keyof ServerCalls>(
  route: Route,
  request: ServerCalls[Route]["request"],
): Promise<ServerCalls[Route]["reply"]> {
  const options = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request) };
  const response = await fetch(route + location.search, options).catch(() => {
    throw new InputError(SERVER_GONE);
  });
  if (!response.ok) throw new InputError(await response.text());
  return response.json();
}
