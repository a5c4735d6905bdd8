using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace EpiReports.Service.Web.Pages;

/// <summary>Rendered in place of any page that ends with an error status.</summary>
[AllowAnonymous]
internal sealed class ErrorPage : PageModel
{
    public string Heading => Response.StatusCode switch
    {
        StatusCodes.Status401Unauthorized => "Not signed in",
        StatusCodes.Status403Forbidden => "Not allowed",
        StatusCodes.Status404NotFound => "Not found",
        StatusCodes.Status503ServiceUnavailable => "Not available just now",
        _ => "That did not work",
    };

    public void OnGet()
    {
        bool askedForByName = Response.StatusCode == StatusCodes.Status200OK;
        if (askedForByName)
        {
            Response.StatusCode = StatusCodes.Status404NotFound;
        }
    }
}
