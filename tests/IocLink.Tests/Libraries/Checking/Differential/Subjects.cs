namespace IocLink.Tests.Libraries.Checking.Differential;

internal static class Subjects
{
    public static IReadOnlyList<Subject> All { get; } =
    [
        InheritanceSubjects.Inheritance,
        CallSubjects.Overloads,
        CallSubjects.Operators,
        CallSubjects.Patterns,
        InheritanceSubjects.Interfaces,
        DataSubjects.Structs,
        DataSubjects.Values,
    ];
}
