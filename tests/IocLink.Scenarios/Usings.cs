global using IocLink.Scenarios.Support;
global using static IocLink.Scenarios.Support.Solution;
