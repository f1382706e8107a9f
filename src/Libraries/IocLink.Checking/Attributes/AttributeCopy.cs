using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Attributes;

/// <summary>The edit that gives a plugin an attribute of its declaration.</summary>
/// <param name="Site">Where in the plugin it belongs.</param>
/// <param name="Code">The attribute in brackets, with qualified names.</param>
/// <param name="Replaces">The plugin's attribute that has other arguments, if any.</param>
public sealed record AttributeCopy(AttributeSite Site, string Code, AttributeData? Replaces = null);
