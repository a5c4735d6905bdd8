using EpiReports.Service.Web.Access;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace EpiReports.Service.Web.Pages;

[AllowAnonymous]
internal sealed class SignOutPage(Links links) : PageModel
{
    /// <summary>Tells nobody who is still signed in that they are not.</summary>
    public IActionResult OnGet() => User.Identity?.IsAuthenticated == true ? Redirect(links.Home) : Page();

    public async Task<IActionResult> OnPostAsync()
    {
        if (User.Identity?.AuthenticationType == OpenIdSignIn.Cookie)
        {
            await HttpContext.SignOutAsync(OpenIdSignIn.Cookie);
        }

        return Redirect(links.SignOut);
    }
}
