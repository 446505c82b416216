macro_rules! feature {
    ($(struct $name:ident;)*) => { $(pub struct $name;)* };
}

feature! {
    struct Alpha;
}

thread_local! {
    pub static COUNT: u8 = 0;
}

pub fn outer() {
    fn inner() {}
    inner();
}
