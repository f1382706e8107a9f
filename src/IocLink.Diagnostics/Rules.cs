using System.Reflection;

namespace IocLink.Diagnostics;

/// <summary>The diagnostics catalogue. A test keeps it in step with docs/diagnostics.md.</summary>
public static class Rules
{
    // Declaring and using modules
    public static readonly Rule InvalidModuleName = Error(1001, "Invalid module name");
    public static readonly Rule DeclaredTwice = Error(1002, "Module is declared twice");
    public static readonly Rule UnknownModule = Error(1003, "Unknown module");
    public static readonly Rule BodyNeverRuns = Warning(1004, "Contract body never runs");
    public static readonly Rule TypeInTwoPlaces = Error(1005, "Type is split across a contract's border");
    public static readonly Rule ImplementsOwnModule = Error(1006, "Project implements a module that it declares");
    public static readonly Rule MissingVirtualReference = Error(1007, "Module is used without a VirtualReference");
    public static readonly Rule MissingContractFile = Error(1008, "Contract file does not exist");

    // Linking
    public static readonly Rule NoLink = Error(2001, "Used module has no link");
    public static readonly Rule LinkTargetMissing = Error(2002, "Link target does not exist");
    public static readonly Rule NotAnImplementation = Error(2003, "Link target does not implement the module");
    public static readonly Rule LinkedTwice = Error(2004, "Module has two links");
    public static readonly Rule MalformedLink = Error(2005, "Link is malformed");
    public static readonly Rule LinkNotRestored = Error(2006, "Link was not restored");
    public static readonly Rule UndefinedSymbol = Error(2007, "Linked plugin lacks what an assembly needs");
    public static readonly Rule SkippedOverride = Warning(2008, "Base call skips the plugin's override");
    public static readonly Rule MixedImplementations = Error(2009, "Assembly is bound to an implementation that is not linked");
    public static readonly Rule DirectPluginReference = Error(2010, "Plugin is referenced directly");
    public static readonly Rule AppTooLarge = Error(2011, "App is over its line budget");

    // Checking a plugin against its contract
    public static readonly Rule MissingType = Error(3001, "Plugin lacks a type");
    public static readonly Rule MissingMember = Error(3002, "Plugin lacks a member");
    public static readonly Rule IncompatibleMember = Error(3003, "Member differs from its declaration");
    public static readonly Rule IncompatibleType = Error(3004, "Type differs from its declaration");
    public static readonly Rule DifferentValue = Error(3005, "Value that callers compile in differs");
    public static readonly Rule UndeclaredMember = Error(3006, "Undeclared member changes what callers must do");
    public static readonly Rule DifferentAttribute = Error(3007, "Attribute that is part of the signature differs");
    public static readonly Rule DifferentNullability = Warning(3101, "Nullability differs");
    public static readonly Rule DifferentName = Warning(3102, "Parameter or tuple element is renamed");
    public static readonly Rule HiddenAnnotation = Warning(3103, "Callers cannot see the plugin's annotation");

    // Anywhere
    public static readonly Rule InvalidSetting = Error(9001, "Unsupported setup or setting");
    public static readonly Rule UnreadableAssembly = Error(9002, "Assembly cannot be read");
    public static readonly Rule FileAccess = Error(9003, "File cannot be read or written");
    public static readonly Rule InternalError = Error(9004, "IocLink failed");

    public static IEnumerable<Rule> All =>
        typeof(Rules).GetFields(BindingFlags.Public | BindingFlags.Static).Select(member => member.GetValue(null)).OfType<Rule>();

    public static Rule ById(string id) => All.First(rule => rule.Id == id);

    private static Rule Error(int number, string title) => new($"IOC{number}", Severity.Error, title);

    private static Rule Warning(int number, string title) => new($"IOC{number}", Severity.Warning, title);
}
