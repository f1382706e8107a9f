using System.Text;
using IocLink.Generated;

namespace IocLink.Env.Deploying;

/// <summary>Code that fetches the script with the values. It holds none itself, so it may be hashed and cached like any other.</summary>
public static class BrowserScripts
{
    public const string InitializerFileName = "ioclink-env.lib.module.js";

    /// <summary>For a client whose page a server renders. The runtime waits for it before Main.</summary>
    /// <remarks>The query keeps an import map from pinning the script to the hash that it had in the build.</remarks>
    public static string Initializer { get; } =
        $$"""
            export async function onRuntimeConfigLoaded() {
              if (globalThis.iocLinkEnv) {
                return;
              }

              try {
                await import("./{{EnvScript.FileName}}?current");
              } catch {
                console.error("{{EnvScript.FileName}} did not load, so no [Runtime] variable is set. Call app.UseClientEnv() in the server.");
              }
            }

            """.Replace("\r", "");

    /// <summary>
    /// The app's service worker, which first serves the script: from the network, or offline from its last copy. In the worker's
    /// own list the script would be held to one hash and one version, and no deployment could change it.
    /// </summary>
    /// <param name="worker">The app's own code.</param>
    /// <param name="depth">How many folders below the web root it is served.</param>
    public static byte[] ServiceWorker(string worker, int depth)
    {
        var path = string.Concat(Enumerable.Repeat("../", depth)) + EnvScript.FileName;
        var prelude = $$"""
            {
              const script = new URL("{{path}}", self.location).href;
              const fetchAndKeep = async () => {
                const response = await fetch(script, { cache: "no-cache" });
                if (!response.ok) {
                  return await caches.match(script) ?? response;
                }

                const cache = await caches.open("ioclink-env");
                await cache.put(script, response.clone());
                return response;
              };
              self.addEventListener("install", event => event.waitUntil(fetchAndKeep()));
              self.addEventListener("fetch", event => {
                if (event.request.url.split("?")[0] === script) {
                  event.stopImmediatePropagation();
                  event.respondWith(fetchAndKeep().catch(() => caches.match(script)));
                }
              });
            }

            """;
        return Encoding.UTF8.GetBytes(prelude.Replace("\r", "") + worker);
    }
}
