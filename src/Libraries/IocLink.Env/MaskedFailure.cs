using IocLink.Core.Diagnostics;
using IocLink.Generated;

namespace IocLink.Env;

/// <summary>Reports an unforeseen failure of a step that has read secrets, which the exception may quote.</summary>
public static class MaskedFailure
{
    /// <summary>The result has no inner exception, so that nothing can print the original message.</summary>
    public static FindingException Of(Exception exception, Place place, IEnumerable<string> secrets) =>
        new(Mask(FindingException.Explain(exception, place), secrets));

    public static Finding Mask(Finding failure, IEnumerable<string> secrets) =>
        failure with
        {
            Message = SecretPolicy.ScrubFailure(failure.Message, secrets),
        };
}
