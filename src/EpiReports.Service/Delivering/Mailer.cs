using System.Security.Cryptography;
using System.Text;
using EpiReports.Documents;
using EpiReports.Postgres.Store;
using EpiReports.Service.Configuration;
using EpiReports.Surveillance;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace EpiReports.Service.Delivering;

/// <summary>Mails a run's main PDF to a reader, or its failure to the operator.</summary>
internal sealed class Mailer(RunStore runs, Outbox outbox, MailSettings? configured)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly MailSettings settings = configured
        ?? throw new WorkFailedException($"No mail server is set. Set {MailSettings.HostVariable} and EPIREPORTS_MAIL_FROM.");

    public async Task DeliverAsync(Run run, RunDelivery delivery, CancellationToken cancellation)
    {
        using MimeMessage message = Addressed(run, delivery);
        var body = new BodyBuilder();
        if (delivery.Destination.Kind == DeliveryKind.Alert)
        {
            (message.Subject, body.TextBody) = Letters.Alert(run, await outbox.ListAsync(run.Id, cancellation));
        }
        else
        {
            var digest = ReportDigest.FromJson((await runs.ReadDigestAsync(run.Id, cancellation))!);
            (message.Subject, body.TextBody) = Letters.Report(run, digest);
            byte[] pdf = (await runs.ReadFileAsync(run.Id, run.Files[0], cancellation))!;
            body.Attachments.Add(run.Files[0], pdf, new ContentType("application", "pdf"));
        }

        message.Body = body.ToMessageBody();
        await SendAsync(message, cancellation);
    }

    private MimeMessage Addressed(Run run, RunDelivery delivery)
    {
        var from = MailboxAddress.Parse(settings.From);
        var message = new MimeMessage();
        message.From.Add(from);
        message.To.Add(MailboxAddress.TryParse(delivery.Destination.Target, out MailboxAddress? to)
            ? to
            : throw new BadInputException(delivery.Destination.Target, "This is no mail address. Correct it in the definition."));

        // A worker killed just after sending will send again. With the same id, mail programs show the message once.
        byte[] identity = SHA256.HashData(Encoding.UTF8.GetBytes($"{run.QueuedAt:O} {run.Id} {delivery.Id}"));
        message.MessageId = $"{Convert.ToHexStringLower(identity, 0, 16)}@{from.Domain}";

        // RFC 3834: out-of-office replies leave it alone.
        message.Headers.Add("Auto-Submitted", "auto-generated");
        return message;
    }

    private async Task SendAsync(MimeMessage message, CancellationToken cancellation)
    {
        // The certificate is checked, but not for revocation: a registry's network seldom reaches the lists.
        using var client = new SmtpClient { Timeout = (int)Patience.TotalMilliseconds, CheckCertificateRevocation = false };
        try
        {
            await client.ConnectAsync(settings.Host, settings.Port, SocketOptions(), cancellation);
            if (settings.Login is { } login)
            {
                await client.AuthenticateAsync(login, cancellation);
            }

            await client.SendAsync(message, cancellation);
        }
        catch (SmtpCommandException refusal)
            when (refusal.ErrorCode == SmtpErrorCode.RecipientNotAccepted && (int)refusal.StatusCode >= 550)
        {
            throw new BadInputException($"{message.To}", $"The mail server refuses this address: {refusal.Message}", refusal);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            string cause = fault.Message.ReplaceLineEndings("\n").Split('\n')[0];
            throw new WorkFailedException($"Cannot send through {settings.Host}:{settings.Port}: {cause}", fault);
        }

        // MailKit ignores a failure here, rightly: the message is accepted.
        await client.DisconnectAsync(quit: true, CancellationToken.None);
    }

    private SecureSocketOptions SocketOptions() => settings.Security switch
    {
        MailSecurity.Tls => SecureSocketOptions.SslOnConnect,
        MailSecurity.None => SecureSocketOptions.None,
        _ => SecureSocketOptions.StartTls,
    };
}
