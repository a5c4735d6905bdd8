using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using EpiReports.Testing.Database;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.ComponentModel;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace EpiReports.Service.Tests.Rig;

/// <summary>A real SMTP server on loopback that asks for a login, with a certificate that only the installation trusts.</summary>
internal sealed class MailServer : IDisposable
{
    public const string Password = "mail-hunter2";
    public const string Operator = "operator@registry.example";

    private readonly ConcurrentQueue<MimeMessage> received = new();
    private readonly CancellationTokenSource stop = new();
    private readonly X509Certificate2 certificate = SelfSigned();

    // Bound but not listening: connections are refused, and no other test can be given the port.
    private readonly Socket reservation = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);

    /// <summary>Points the installation at a server that is still down.</summary>
    public MailServer(SmallInstallation site)
    {
        reservation.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        site.Variables["EPIREPORTS_SMTP_HOST"] = "127.0.0.1";
        site.Variables["EPIREPORTS_SMTP_PORT"] = $"{((IPEndPoint)reservation.LocalEndPoint!).Port}";
        site.Variables["EPIREPORTS_SMTP_USER"] = "reports";
        site.Variables["EPIREPORTS_SMTP_PASSWORD"] = Password;
        site.Variables["EPIREPORTS_MAIL_FROM"] = "Registry <reports@registry.example>";
        site.Variables["EPIREPORTS_MAIL_OPERATOR"] = Operator;
        site.Variables["EPIREPORTS_RETRY_SECONDS"] = "1";

        // Only on Linux can a variable make .NET trust a certificate.
        site.Variables["SSL_CERT_FILE"] = site.Folder.Write("mail.pem", certificate.ExportCertificatePem());
        site.Variables["EPIREPORTS_SMTP_SECURITY"] = OperatingSystem.IsLinux() ? "starttls" : "none";
    }

    /// <summary>Awaited after a message has arrived and before the sender is told so.</summary>
    public Task Acknowledgement { get; set; } = Task.CompletedTask;

    public List<MimeMessage> To(string address) =>
        [.. received.Where(message => message.To.Mailboxes.Single().Address == address)];

    public void Start()
    {
        var address = (IPEndPoint)reservation.LocalEndPoint!;
        ISmtpServerOptions options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint => endpoint.Endpoint(address)
                .Certificate(certificate)
                .AuthenticationRequired()
                .AllowUnsecureAuthentication(!OperatingSystem.IsLinux()))
            .Build();
        var services = new ServiceProvider();
        services.Add((IMessageStore)new Mailbox(this));
        services.Add((IUserAuthenticator)new Mailbox(this));
        reservation.Dispose();
        _ = new SmtpServer.SmtpServer(options, services).StartAsync(stop.Token);
    }

    public void Dispose()
    {
        stop.Cancel();
        stop.Dispose();
        reservation.Dispose();
        certificate.Dispose();
    }

    private static X509Certificate2 SelfSigned()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=127.0.0.1", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }

    /// <summary>A class apart, because SmtpServer disposes what it is given after each session.</summary>
    private sealed class Mailbox(MailServer server) : IMessageStore, IUserAuthenticator
    {
        public async Task<SmtpResponse> SaveAsync(
            ISessionContext context,
            IMessageTransaction transaction,
            ReadOnlySequence<byte> buffer,
            CancellationToken cancellationToken)
        {
            server.received.Enqueue(await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken));
            await server.Acknowledgement.WaitAsync(cancellationToken);
            return SmtpResponse.Ok;
        }

        public Task<bool> AuthenticateAsync(
            ISessionContext context, string user, string password, CancellationToken cancellationToken) =>
            Task.FromResult(user == "reports" && password == Password);
    }
}
