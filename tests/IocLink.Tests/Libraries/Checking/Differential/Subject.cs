namespace IocLink.Tests.Libraries.Checking.Differential;

/// <summary>A few types that serve as both contract and plugin, with ways to change them and ways to use them.</summary>
/// <param name="Source">Each body gives a value of its own. A comment such as <c>/*C*/</c> marks where text can be inserted.</param>
/// <param name="Insertions">One a line: the mark's name, a colon, and the text.</param>
/// <param name="Probes">One a line: types of the caller's and <c>##</c> if it needs any, then the body of a method.</param>
/// <param name="Shared">The motherboard's code.</param>
internal sealed record Subject(string Source, string Insertions, string Probes, string Shared = "");
