// Pyodide has no progress callback, and only logs a failed download. So its fetches are watched.

/**
 * Returns a function that ends the watch.
 * @param {number} total bytes expected
 * @param {(share: number) => void} onProgress
 * @param {(error: unknown) => void} onFailure
 */
export function watchDownloads(total, onProgress, onFailure) {
  const plainFetch = fetch;
  let received = 0;
  let reported = 0;
  const counter = () =>
    new WritableStream({
      write(chunk) {
        received += chunk.length;
        if (received - reported < total / 20) return;
        reported = received;
        onProgress(Math.min(1, received / total));
      },
    });
  self.fetch = async (input, options) => {
    try {
      const response = await plainFetch(input, options);
      if (!response.ok) throw new Error(`HTTP ${response.status} for ${response.url}`);
      response.clone().body?.pipeTo(counter()).catch(onFailure);
      return response;
    } catch (error) {
      onFailure(error);
      throw error;
    }
  };
  return () => {
    self.fetch = plainFetch;
  };
}
