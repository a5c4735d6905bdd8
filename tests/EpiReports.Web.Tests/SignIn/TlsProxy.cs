using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace EpiReports.Web.Tests.SignIn;

/// <summary>Ends TLS on a loopback port, and hands each connection to the next worker in turn.</summary>
internal sealed class TlsProxy : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly X509Certificate2 certificate = SelfSigned();

    public TlsProxy() => listener.Start();

    public string Origin => $"https://{listener.LocalEndpoint}";

    /// <summary>Goes on until the proxy is disposed.</summary>
    public async Task ForwardAsync(int[] ports)
    {
        for (int turn = 0; ; turn++)
        {
            _ = RelayAsync(await listener.AcceptSocketAsync(), ports[turn % ports.Length]);
        }
    }

    public void Dispose()
    {
        listener.Dispose();
        certificate.Dispose();
    }

    private static X509Certificate2 SelfSigned()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        return new CertificateRequest("CN=127.0.0.1", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }

    private async Task RelayAsync(Socket socket, int port)
    {
        await using var browser = new SslStream(new NetworkStream(socket, ownsSocket: true));
        using var worker = new TcpClient();
        try
        {
            await browser.AuthenticateAsServerAsync(certificate);
            await worker.ConnectAsync(IPAddress.Loopback, port);
            await Task.WhenAny(browser.CopyToAsync(worker.GetStream()), worker.GetStream().CopyToAsync(browser));
        }
        catch (Exception fault) when (fault is IOException or AuthenticationException)
        {
            // Browsers open spare connections and drop them.
        }
    }
}
