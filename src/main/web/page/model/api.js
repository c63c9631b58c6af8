// The server's routes.

/** @import { Change, Destination, Instance, Plan, Preview, Problem, RunAnswer, Source } from "./types.js" */

/** The server's refusal of a request, or status 0 if it did not answer. */
export class ApiError extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** Takes the token out of the address, so that no bookmark or screenshot shows it. */
function takeToken() {
  const given = new URLSearchParams(location.search).get("token");
  if (given) {
    localStorage.setItem("token", given);
    history.replaceState(null, "", "/");
  }
}

takeToken();

/** @param {string} method @param {string} route @param {object} [body] */
async function request(method, route, body) {
  const response = await fetch(`/api/v1/${route}`, {
    method,
    headers: {
      Authorization: `Bearer ${localStorage.getItem("token")}`,
      "Content-Type": "application/json",
    },
    body: body && JSON.stringify(body),
  }).catch(() => {
    throw new ApiError(
      0,
      'the server does not answer; start "takt serve" again. Your work is kept.',
    );
  });
  if (!response.ok) {
    throw new ApiError(response.status, (await response.json()).error);
  }
  return response;
}

/** @param {string} route @param {object} body */
export const post = (route, body) => request("POST", route, body);

/** @returns {Promise<{server: string, file: Source | null, problems: Problem[]}>} */
export const start = async () => (await request("GET", "start")).json();

/** @param {Source} source @returns {Promise<Preview>} */
export const preview = async (source) => (await post("preview", source)).json();

/** @param {Instance} instance @param {Plan} plan @param {string} task @returns {Promise<Destination[]>} */
export const destinations = async (instance, plan, task) =>
  (await (await post("destinations", { instance, plan, task })).json()).destinations;

/** @param {Plan} from @param {Plan} to @returns {Promise<Change[]>} */
export const changes = async (from, to) =>
  (await (await post("changes", { from, to })).json()).changes;

/** @param {Instance} instance @param {Plan | null} start @param {number} timeLimit @returns {Promise<string>} */
export const startRun = async (instance, start, timeLimit) =>
  (await (await post("runs", { instance, start, timeLimit })).json()).id;

/** Waits for a later version of a run. @param {string} id @param {number} version @returns {Promise<RunAnswer>} */
export const nextOfRun = async (id, version) =>
  (await request("GET", `runs/${id}?after=${version}`)).json();

/** @param {string} id */
export const stopRun = (id) => request("DELETE", `runs/${id}`);

/** Whether a failure is about the user's input, and not about the server. @param {unknown} error @returns {error is ApiError} */
export const isBadInput = (error) => error instanceof ApiError && error.status === 400;
