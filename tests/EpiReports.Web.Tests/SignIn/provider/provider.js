// A real OpenID provider on loopback for the sign-in tests. Usage: node provider.js REDIRECT_URI...
// It prints its address, and stops when its input closes. It asks for no password: a login such as "ana+reader+staff"
// is the person "ana" with the roles "reader" and "staff".
import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
// Browsers take localhost and 127.0.0.1 for different sites, as a provider and a registry's server are.
const issuer = `http://localhost:${server.address().port}`;

const provider = new Provider(issuer, {
  clients: [{ client_id: "epireports", client_secret: "test-secret", redirect_uris: process.argv.slice(2) }],
  claims: { openid: ["sub"], profile: ["preferred_username"], roles: ["roles"] },
  cookies: { keys: [randomUUID()] },
  jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
  features: { devInteractions: { enabled: false } },
  pkce: { required: () => true },
  ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
  findAccount(_, login) {
    const [name, ...roles] = login.split("+");
    return { accountId: login, claims: () => ({ sub: login, preferred_username: name, roles }) };
  },
});

// The provider's own demonstration pages load a font from the internet, so it gets a bare one.
async function signIn(request, response) {
  if (request.method === "GET") {
    response.setHeader("Content-Type", "text/html");
    response.end('<form method="post"><label>Login <input name="login"></label><button>Sign in</button></form>');
    return;
  }

  const accountId = new URLSearchParams(await text(request)).get("login");
  const { params } = await provider.interactionDetails(request, response);
  const grant = new provider.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  await provider.interactionFinished(request, response, { login: { accountId }, consent: { grantId: await grant.save() } });
}

const protocol = provider.callback();
server.on("request", (request, response) => (request.url.startsWith("/interaction/") ? signIn : protocol)(request, response));
process.stdin.on("end", () => process.exit()).resume();
console.log(issuer);
